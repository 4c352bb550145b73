/** Boyer–Moore: compare from the right, and jump by the better of two rules. */
@NullMarked
package needlework.algorithm.boyermoore;

import org.jspecify.annotations.NullMarked;
