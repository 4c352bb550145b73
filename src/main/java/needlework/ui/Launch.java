package needlework.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import needlework.figure.Palette;
import needlework.lesson.Mode;
import needlework.lesson.Setup;
import needlework.teach.Notation;

/**
 * What the window is asked to open with. Whatever is absent follows the settings and the default example.
 *
 * @param file a lesson or a text file
 * @param example the id of the example that {@code setup} came from
 */
public record Launch(
        Optional<Setup> setup,
        Optional<Notation> notation,
        Optional<Path> file,
        Optional<String> example,
        OptionalInt step,
        Optional<Mode> mode,
        boolean present,
        Optional<Palette> theme) {

    public static final Launch PLAIN = new Launch(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            OptionalInt.empty(),
            Optional.empty(),
            false,
            Optional.empty());
}
