/** Horspool: compare from the right, and jump by the window's last character alone. */
@NullMarked
package needlework.algorithm.horspool;

import org.jspecify.annotations.NullMarked;
