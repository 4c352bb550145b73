/** Seeded problems to work by hand. */
@NullMarked
package needlework.practice;

import org.jspecify.annotations.NullMarked;
