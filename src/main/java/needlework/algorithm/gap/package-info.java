/** Patterns with gaps, found by a chain of string-matching automata. */
@NullMarked
package needlework.algorithm.gap;

import org.jspecify.annotations.NullMarked;
