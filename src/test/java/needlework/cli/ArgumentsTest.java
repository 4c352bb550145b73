package needlework.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import needlework.text.BadInput;
import org.junit.jupiter.api.Test;

class ArgumentsTest {
    /** What a program gets when a terminal sends those bytes and Java decodes them by the locale. */
    private static List<String> received(byte[] word, Charset locale) {
        List<byte[]> command = List.of("java".getBytes(US_ASCII), word, new byte[0]);
        return Arguments.recover(List.of(new String(word, locale), ""), command, locale);
    }

    @Test
    void utf8IsRecoveredInAnyOneByteLocale() {
        for (Charset locale : List.of(US_ASCII, ISO_8859_1, UTF_8)) {
            assertThat(received("é漢😀\ufffd".getBytes(UTF_8), locale)).containsExactly("é漢😀\ufffd", "");
        }
    }

    @Test
    void aLocaleThatFitsIsBelieved() {
        assertThat(received("café".getBytes(ISO_8859_1), ISO_8859_1)).containsExactly("café", "");
    }

    @Test
    void whatCannotBeRecoveredIsRefused() {
        assertThatThrownBy(() -> received("café".getBytes(ISO_8859_1), UTF_8))
                .hasMessageContainingAll("Argument 1", "LC_ALL");
        assertThatThrownBy(() -> Arguments.recover(List.of("\ufffd\ufffd"), List.of(), US_ASCII))
                .isInstanceOf(BadInput.class);
        assertThatThrownBy(() -> Arguments.recover(List.of("\ufffd\ufffd"), List.of("@args".getBytes(UTF_8)), US_ASCII))
                .isInstanceOf(BadInput.class);
    }
}
