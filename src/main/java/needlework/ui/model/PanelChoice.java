package needlework.ui.model;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import needlework.figure.Panel;

/** Which panels are shown: those switched on, or one that has been maximised. */
public final class PanelChoice {
    private final IntegerProperty changes = new SimpleIntegerProperty();
    private List<String> chosen = List.of();
    private String maximised = "";

    /** What a panel is called in a menu, where its title of the moment would mislead. */
    public static String name(Panel panel) {
        return switch (panel.id()) {
            case Panel.TAPE -> "Tape";
            case Panel.CODE -> "Pseudocode";
            default -> panel.title();
        };
    }

    /** Counts up at each change. */
    public ReadOnlyIntegerProperty changes() {
        return changes;
    }

    /** The ids of what is shown; empty for the usual panels. */
    public List<String> ids() {
        return maximised.isEmpty() ? chosen : List.of(maximised);
    }

    /** Shows the panels with these ids; the usual ones if there are none. */
    public void show(List<String> ids) {
        chosen = List.copyOf(ids);
        maximise("");
    }

    /** Gives one panel all the room; the empty id gives it back. */
    public void maximise(String id) {
        maximised = id;
        changes.set(changes.get() + 1);
    }

    public boolean isMaximised(String id) {
        return maximised.equals(id);
    }

    /** Switches a panel on or off. The last one stays on. */
    public void toggle(String id, List<Panel> all) {
        List<String> ids = new ArrayList<>(among(all).stream().map(Panel::id).toList());
        if (!ids.contains(id)) {
            ids.add(id);
        } else if (ids.size() > 1) {
            ids.remove(id);
        }
        show(ids);
    }

    /** Those of an algorithm's panels that are shown. */
    public List<Panel> among(List<Panel> all) {
        List<String> ids = ids();
        List<Panel> named =
                all.stream().filter(panel -> ids.contains(panel.id())).toList();
        return named.isEmpty()
                ? all.stream()
                        .filter(panel -> panel.place() != Panel.Place.EXTRA)
                        .toList()
                : named;
    }
}
