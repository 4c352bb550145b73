/** The full-screen view for an audience. */
@NullMarked
package needlework.ui.present;

import org.jspecify.annotations.NullMarked;
