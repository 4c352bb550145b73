/** The fields and pickers that say what to trace. */
@NullMarked
package needlework.ui.input;

import org.jspecify.annotations.NullMarked;
