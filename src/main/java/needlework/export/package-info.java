/** Pictures, slides, animations, tables and worksheets as files. Nothing here needs a display. */
@NullMarked
package needlework.export;

import org.jspecify.annotations.NullMarked;
