/** Rabin–Karp for several patterns at once. */
@NullMarked
package needlework.algorithm.rabinkarpmulti;

import org.jspecify.annotations.NullMarked;
