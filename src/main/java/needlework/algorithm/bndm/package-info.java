/** BNDM: read each window backward while it is a piece of the pattern, with one bit for each place it may lie. */
@NullMarked
package needlework.algorithm.bndm;

import org.jspecify.annotations.NullMarked;
