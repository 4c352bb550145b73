package needlework.teach;

import java.util.Optional;
import needlework.figure.layout.Table;

/**
 * A table for a student to fill in, on screen or on paper.
 *
 * @param title such as "Prefix function π"
 * @param solved the table with every answer in it
 * @param runnable whether the student's own entries can be run on a text
 */
public record Exercise(String title, String instructions, Table solved, Blanks blanks, boolean runnable) {
    /** Which cells are to be filled in. The others are given. */
    @FunctionalInterface
    public interface Blanks {
        Optional<Question> at(int row, int column);
    }
}
