/** The Practice mode: predicting steps, filling in tables, and the score. */
@NullMarked
package needlework.ui.practice;

import org.jspecify.annotations.NullMarked;
