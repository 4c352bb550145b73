package needlework.step;

import java.util.Locale;

/** A sort of step, by which steps are counted and found: one of the common kinds, or an algorithm's own topic. */
public sealed interface Event permits Kind, Topic {
    /** How many events one run can tell apart. */
    int SLOTS = Kind.COUNT + Topic.MOST;

    /** This event's number, below {@link #SLOTS}. */
    int slot();

    /** The name of the enum constant. */
    String name();

    /** The name in JSON and in lesson files. */
    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
