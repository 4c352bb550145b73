/** What the string-matching automaton and the chained automaton share: δ, its pictures and its questions. */
@NullMarked
package needlework.algorithm.common.delta;

import org.jspecify.annotations.NullMarked;
