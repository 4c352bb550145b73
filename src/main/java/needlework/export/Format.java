package needlework.export;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import needlework.text.BadInput;

/** The kinds of file that steps can be written to. */
public enum Format {
    SVG,
    PNG,
    PDF,
    /** TikZ. */
    TEX,
    GIF;

    /** The format that a file's name asks for. */
    public static Format of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> name.endsWith(format.extension()))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "output", "“" + file + "” names no format; end it in .svg, .png, .pdf, .tex or .gif."));
    }

    /** With its dot. */
    public String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    public boolean holdsRange() {
        return this == PDF || this == GIF;
    }

    public boolean pixels() {
        return this == PNG || this == GIF;
    }
}
