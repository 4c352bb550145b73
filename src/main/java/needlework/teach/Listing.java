package needlework.teach;

import java.util.ArrayList;
import java.util.List;

/** Pseudocode. Lines are named by tag, so that one can be added without renumbering the rest. */
public record Listing(String title, List<Line> lines) {

    /** A line with its indentation; the tag is empty if no step ever points at it. */
    public record Line(String tag, String text) {}

    /** Reads lines of the form {@code tag | text}. Where notations differ, write {@code {1-based ¦ 0-based}}. */
    public static Listing of(String title, Notation notation, String source) {
        List<Line> lines = new ArrayList<>();
        for (String line : source.lines().toList()) {
            int bar = line.indexOf('|');
            String text = line.substring(bar + 2).replaceAll("\\{([^{}]*?) ¦ ([^{}]*)}", notation.pick("$1", "$2"));
            lines.add(new Line(line.substring(0, bar).strip(), text));
        }
        return new Listing(title, List.copyOf(lines));
    }

    public List<String> texts() {
        return lines.stream().map(Line::text).toList();
    }

    /** The index of the line with a tag; −1 for the empty tag. */
    public int indexOf(String tag) {
        int index = lines.stream().map(Line::tag).toList().indexOf(tag);
        if (index < 0 && !tag.isEmpty()) {
            throw new IllegalArgumentException(title + " has no line " + tag);
        }
        return tag.isEmpty() ? -1 : index;
    }
}
