/** Fonts, colours, icons and the small controls that the views are made of. */
@NullMarked
package needlework.ui.look;

import org.jspecify.annotations.NullMarked;
