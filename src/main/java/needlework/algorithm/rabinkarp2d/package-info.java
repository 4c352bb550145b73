/** Rabin–Karp for a rectangular pattern in a rectangular text. */
@NullMarked
package needlework.algorithm.rabinkarp2d;

import org.jspecify.annotations.NullMarked;
