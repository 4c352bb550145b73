/** Finding one's way in a long text: the overview strip, the list of matches, and going to a place. */
@NullMarked
package needlework.ui.navigate;

import org.jspecify.annotations.NullMarked;
