package needlework.algorithm.automaton;

import needlework.step.Topic;

/** The automaton's own events. A character a is given by its column of δ. */
enum AutomatonTopic implements Topic {
    /** (q, a, k): δ(q, a) = k. */
    DELTA,
    /** (q, a, k): the prefix of length k is not a suffix of P[1..q]a. */
    REJECT,
    /** (q, 0, k): π[q] = k, so row q will copy row k. */
    BORDER,
    /** (i, 0, q): a student's table accepts after the text character at index i, where P does not end. */
    FALSE_MATCH,
    /** (i, 0, q): P ends at index i, but a student's table is in state q. */
    MISSED_MATCH
}
