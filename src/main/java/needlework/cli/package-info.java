/** The commands, and the program's entry point. */
@NullMarked
package needlework.cli;

import org.jspecify.annotations.NullMarked;
