package needlework.text;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;

/** Makes paths from names that people typed. */
public final class FilePaths {
    private FilePaths() {}

    /** The path with that name, or a {@link BadInput} if no file can have it. */
    public static Path of(String typed) {
        if (typed.isEmpty()) {
            throw new BadInput(BadInput.TEXT, "The name of a file is empty; give a path.");
        }
        try {
            return Path.of(typed);
        } catch (InvalidPathException unusable) {
            if (java.io.File.separatorChar == '/' && typed.indexOf(0) < 0) {
                return inUtf8(typed);
            }
            throw new BadInput(BadInput.TEXT, "“" + typed + "” cannot be the name of a file on this system; check it.");
        }
    }

    /** In an ASCII locale Java cannot spell “é” in a path, but it takes the bytes of a URI as they are. */
    private static Path inUtf8(String typed) {
        Path path = Path.of(typed.startsWith("/") ? "/" : "");
        for (String name : typed.split("/", -1)) {
            String escaped = HexFormat.of().withPrefix("%").formatHex(name.getBytes(StandardCharsets.UTF_8));
            path = name.isEmpty()
                    ? path
                    : path.resolve(Path.of(URI.create("file:///" + escaped)).getName(0));
        }
        return path;
    }
}
