/** Knuth–Morris–Pratt: after a mismatch, keep the longest border of what has matched. */
@NullMarked
package needlework.algorithm.kmp;

import org.jspecify.annotations.NullMarked;
