/** Rabin–Karp, and the hashing that its variants for several patterns and for grids share. */
@NullMarked
package needlework.algorithm.rabinkarp;

import org.jspecify.annotations.NullMarked;
