/** The naive matcher: try every shift. */
@NullMarked
package needlework.algorithm.naive;

import org.jspecify.annotations.NullMarked;
