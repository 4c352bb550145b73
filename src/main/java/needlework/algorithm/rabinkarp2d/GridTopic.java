package needlework.algorithm.rabinkarp2d;

import needlework.step.Topic;

/** The steps of the grid matcher's own. */
enum GridTopic implements Topic {
    /** The value is d to the power of the column, on the way to h. */
    POWER,
    /** The value is D, the radix in which column hashes are digits. */
    RADIX,
    /** The value is D to the power of the column, on the way to H. */
    COLUMN_POWER,
    /** The value is the hash of that column of P, down to and including that row. */
    PATTERN_COLUMN,
    /** The value is the hash of P's columns up to and including that one. */
    PATTERN_HASH,
    /** The value is the hash of m₁ characters of that column of T, from that row down. */
    COLUMN_HASH,
    /** The window with its top left corner at that row and column has P's hash. */
    HIT
}
