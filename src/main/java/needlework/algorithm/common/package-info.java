/** Pictures and sentences that several algorithms share. */
@NullMarked
package needlework.algorithm.common;

import org.jspecify.annotations.NullMarked;
