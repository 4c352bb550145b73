package needlework.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A sequence of characters as a reader counts them: grapheme clusters after NFC, with every line break as LF. */
public final class Text {
    public static final Text EMPTY = new Text(new int[0]);

    /** Below the first combining mark, each char is a whole character and already normal. */
    private static final char FIRST_COMBINING = 0x300;

    private final int[] symbols;

    private Text(int[] symbols) {
        this.symbols = symbols;
    }

    public static Text of(String string) {
        String lines = string.replace("\r\n", "\n").replace('\r', '\n');
        if (lines.chars().allMatch(c -> c < FIRST_COMBINING)) {
            return new Text(lines.chars().toArray());
        }
        String normal = Normalizer.normalize(lines, Normalizer.Form.NFC);
        int[] symbols = new int[normal.length()];
        int length = 0;
        // Java 17's BreakIterator cuts joined emoji apart; the regular expression does not.
        Matcher clusters = Pattern.compile("\\X").matcher(normal);
        while (clusters.find()) {
            symbols[length++] = Symbols.of(clusters.group());
        }
        return new Text(Arrays.copyOf(symbols, length));
    }

    public int length() {
        return symbols.length;
    }

    /** The symbol at a 0-based index. */
    public int at(int index) {
        return symbols[index];
    }

    public Text slice(int from, int to) {
        return new Text(Arrays.copyOfRange(symbols, from, to));
    }

    /** Each character replaced by another; the length stays. */
    public Text map(IntUnaryOperator change) {
        return new Text(Arrays.stream(symbols).map(change).toArray());
    }

    /** The stretches between occurrences of a separator, empty ones included. */
    public List<Text> split(int separator) {
        List<Text> parts = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= symbols.length; i++) {
            if (i == symbols.length || symbols[i] == separator) {
                parts.add(slice(from, i));
                from = i + 1;
            }
        }
        return parts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Text text && Arrays.equals(symbols, text.symbols);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(symbols);
    }

    @Override
    public String toString() {
        StringBuilder string = new StringBuilder(symbols.length);
        for (int symbol : symbols) {
            string.append(Symbols.string(symbol));
        }
        return string.toString();
    }
}
