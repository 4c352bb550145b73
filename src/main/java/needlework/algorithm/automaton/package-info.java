/** The string-matching automaton: one table look-up for each character of the text. */
@NullMarked
package needlework.algorithm.automaton;

import org.jspecify.annotations.NullMarked;
