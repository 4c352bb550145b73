package needlework.export;

import java.io.IOException;

/** An export that is ready to start. */
@FunctionalInterface
public interface Rendering {
    Rendered render(Progress progress) throws IOException;
}
