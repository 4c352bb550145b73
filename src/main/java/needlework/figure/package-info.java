/** Shapes with a role, and the geometry that every picture is made of. No JavaFX. */
@NullMarked
package needlework.figure;

import org.jspecify.annotations.NullMarked;
