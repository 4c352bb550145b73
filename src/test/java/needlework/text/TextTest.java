package needlework.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TextTest {
    private static final List<String> PIECES = List.of(
            "a", "e", " ", "\u0301", "\u0323", "é", "\r", "\n", "漢", "ж", "👩", "\u200d", "🔬", "🏽", "🇩", "🇪",
            "\u1100", "\u1161", "\u11a8", "\u0600", "\ufe0f", "©", "\u212b", "क", "\u093f");

    private static List<String> characters(Text text) {
        return IntStream.range(0, text.length())
                .mapToObj(i -> Symbols.string(text.at(i)))
                .toList();
    }

    @Test
    void aCharacterIsWhatAReaderSees() {
        assertThat(characters(Text.of("e\u0301é漢👩‍🔬🇩🇪\r\n\r")))
                .containsExactly("é", "é", "漢", "👩‍🔬", "🇩🇪", "\n", "\n");
    }

    @Property(seed = "1", tries = 25)
    void readingInBatchesGivesTheClustersOfTheWholeString(@ForAll long seed) {
        Random random = new Random(seed);
        String string =
                random.ints(12_000, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
        String normal = Normalizer.normalize(string.replace("\r\n", "\n").replace('\r', '\n'), Normalizer.Form.NFC);
        List<String> whole = Pattern.compile("\\X")
                .matcher(normal)
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(characters(Text.of(string))).isEqualTo(whole);
    }

    @Test
    void foldingKeepsOneCharacterForOne() {
        assertThat(Text.of("IİıßẞΣςÉ").map(Symbols::fold)).hasToString("iiißßσσé");
    }
}
