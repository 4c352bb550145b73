/** What the window holds: observable state, with no control in it. */
@NullMarked
package needlework.ui.model;

import org.jspecify.annotations.NullMarked;
