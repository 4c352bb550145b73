/** Opening, editing, saving and giving lessons. */
@NullMarked
package needlework.ui.lessons;

import org.jspecify.annotations.NullMarked;
