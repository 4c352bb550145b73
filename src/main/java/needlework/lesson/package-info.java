/** Examples, and the lesson files that hold them. */
@NullMarked
package needlework.lesson;

import org.jspecify.annotations.NullMarked;
