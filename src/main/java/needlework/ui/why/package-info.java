/** Explanations on demand: about a shape of the trace, and about the whole run. */
@NullMarked
package needlework.ui.why;

import org.jspecify.annotations.NullMarked;
