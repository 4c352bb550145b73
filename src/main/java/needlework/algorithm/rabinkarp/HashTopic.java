package needlework.algorithm.rabinkarp;

import needlework.step.Topic;

/** The steps of Rabin–Karp's own. With several patterns, the row of the first three says which pattern or length. */
public enum HashTopic implements Topic {
    /** The value is d to the power of the column, mod q. */
    POWER,
    /** The value is the hash of the pattern up to and including that column. */
    PATTERN_HASH,
    /** The value is the hash of the text up to and including that column. */
    WINDOW_HASH,
    /** The window at shift {@code row} has the hash {@code value}, and so has pattern {@code column}. */
    HIT;

    /** The tag of the pseudocode line for a step with this topic. */
    public String line(int column) {
        return this == POWER && column == 0 ? "one" : id();
    }
}
