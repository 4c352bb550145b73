/** Several algorithms on one input: lanes under one timeline, a table of their work, and how that work grows. */
@NullMarked
package needlework.compare;

import org.jspecify.annotations.NullMarked;
