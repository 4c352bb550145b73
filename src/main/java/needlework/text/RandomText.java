package needlework.text;

import java.util.Collections;
import java.util.Random;

/** Seeded random texts. {@link Random}'s sequence is fixed by its specification, so a seed means the same everywhere. */
public final class RandomText {
    private RandomText() {}

    /** n characters, each drawn evenly from those of {@code letters}. */
    public static Text of(Text letters, int n, long seed) {
        Random random = new Random(seed);
        return Text.of("a".repeat(n)).map(any -> letters.at(random.nextInt(letters.length())));
    }

    /** The largest square grid that n characters can hold, line breaks included. */
    public static Text square(Text letters, int n, long seed) {
        int side = Math.max(1, (int) ((Math.sqrt(4.0 * n + 5) - 1) / 2));
        Random random = new Random(seed);
        return Text.of(String.join("\n", Collections.nCopies(side, "a".repeat(side))))
                .map(symbol -> symbol == '\n' ? symbol : letters.at(random.nextInt(letters.length())));
    }
}
