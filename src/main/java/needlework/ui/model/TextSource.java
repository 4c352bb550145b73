package needlework.ui.model;

import needlework.text.Text;
import needlework.text.TextFile;

/** Where the text comes from. */
public sealed interface TextSource {
    /** The longest text that is kept in a field, where it can be edited. */
    int LONGEST_TYPED = 2_000;

    Text text();

    /** What stands in the text field. */
    record Typed(String typed) implements TextSource {
        @Override
        public Text text() {
            return Text.of(typed);
        }
    }

    /** A pasted or generated text too long for a field. */
    record Held(String name, Text text) implements TextSource {}

    /** A file's content. */
    record Read(TextFile file) implements TextSource {
        @Override
        public Text text() {
            return file.text();
        }
    }

    /** A text for the field if it is short enough, and otherwise one held under a name. */
    static TextSource of(String name, Text text) {
        return text.length() <= LONGEST_TYPED ? new Typed(text.toString()) : new Held(name, text);
    }
}
