/** Getting a text into the window: from a file, or from a generator. */
@NullMarked
package needlework.ui.files;

import org.jspecify.annotations.NullMarked;
