/** The shapes of teaching material: notation, pseudocode, counters, costs and questions. */
@NullMarked
package needlework.teach;

import org.jspecify.annotations.NullMarked;
