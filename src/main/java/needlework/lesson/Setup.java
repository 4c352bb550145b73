package needlework.lesson;

import java.util.Optional;
import needlework.algorithm.Request;
import needlework.text.TextFile;

/** A problem with its text file read, and how to show it. */
public record Setup(Request request, Optional<TextFile> file, View view) {

    public static Setup of(Request request) {
        return new Setup(request, Optional.empty(), View.PLAIN);
    }
}
