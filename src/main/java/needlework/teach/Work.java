package needlework.teach;

import java.util.List;

/** The work of a search, by sort. Each is one operation on one character of the text. */
public record Work(long comparisons, long hashUpdates, long transitions) {
    public long total() {
        return comparisons + hashUpdates + transitions;
    }

    /** The three sorts, in the order of a table's columns. */
    public List<Counter> counters() {
        return List.of(
                new Counter("comparisons", "comparison", comparisons),
                new Counter("hashUpdates", "hash update", hashUpdates),
                new Counter("transitions", "transition", transitions));
    }
}
