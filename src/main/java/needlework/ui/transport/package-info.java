/** The playback buttons and the timeline. */
@NullMarked
package needlework.ui.transport;

import org.jspecify.annotations.NullMarked;
