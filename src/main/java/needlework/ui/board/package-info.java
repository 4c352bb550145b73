/** Figures on screen. */
@NullMarked
package needlework.ui.board;

import org.jspecify.annotations.NullMarked;
