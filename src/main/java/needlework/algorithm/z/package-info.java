/** The Z algorithm: how much of P starts at each position, found with the help of the furthest match so far. */
@NullMarked
package needlework.algorithm.z;

import org.jspecify.annotations.NullMarked;
