package needlework.algorithm.gap;

import needlework.step.Topic;

/** The chained automaton's own events. */
enum GapTopic implements Topic {
    /** (q, a, r): δ(q, a) = r, where a is a column of δ. */
    DELTA,
    /** (s, piece, q): the piece with that number, from 0, stands at shift s, and the automaton is in state q. */
    PLACE
}
