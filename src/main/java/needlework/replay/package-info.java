/** Records steps compactly, and gives the immutable frame at any step quickly. */
@NullMarked
package needlework.replay;

import org.jspecify.annotations.NullMarked;
