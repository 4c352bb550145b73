package needlework.lesson;

import java.nio.file.Path;
import java.util.List;

/** Where a text or the patterns come from. */
public sealed interface Source {
    /** Nothing is given. */
    Source NONE = new Typed(List.of());

    /** Strings that are spelled out: one text, or any number of patterns. */
    record Typed(List<String> strings) implements Source {
        public Typed {
            strings = List.copyOf(strings);
        }
    }

    /** The content of a file. */
    record Stored(Path path) implements Source {}

    static Source of(String string) {
        return new Typed(List.of(string));
    }
}
