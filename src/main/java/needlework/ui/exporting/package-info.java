/** The Export menu, its dialogs and the clipboard. */
@NullMarked
package needlework.ui.exporting;

import org.jspecify.annotations.NullMarked;
