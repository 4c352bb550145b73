/** The reusable layouts: tape, table, state diagram, working and pseudocode. */
@NullMarked
package needlework.figure.layout;

import org.jspecify.annotations.NullMarked;
