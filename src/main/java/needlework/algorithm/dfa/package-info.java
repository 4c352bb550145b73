/** Any deterministic finite automaton, given by its table. */
@NullMarked
package needlework.algorithm.dfa;

import org.jspecify.annotations.NullMarked;
