package needlework.algorithm.dfa;

import needlework.step.Topic;

/** The last step of a run. It carries the final state. */
enum Ending implements Topic {
    ACCEPT,
    REJECT
}
