/** Characters as symbols, alphabets, and reading text files. */
@NullMarked
package needlework.text;

import org.jspecify.annotations.NullMarked;
