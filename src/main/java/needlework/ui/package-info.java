/** The window, and the features that plug into it. */
@NullMarked
package needlework.ui;

import org.jspecify.annotations.NullMarked;
