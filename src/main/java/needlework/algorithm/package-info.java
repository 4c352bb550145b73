/** The catalogue, and what every algorithm supplies. Each algorithm has a folder of its own beneath. */
@NullMarked
package needlework.algorithm;

import org.jspecify.annotations.NullMarked;
