/** The Compare mode of the window. */
@NullMarked
package needlework.ui.compare;

import org.jspecify.annotations.NullMarked;
