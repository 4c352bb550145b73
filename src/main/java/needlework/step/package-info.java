/** The vocabulary of steps, and the sink that receives them. Every index here is 0-based. */
@NullMarked
package needlework.step;

import org.jspecify.annotations.NullMarked;
