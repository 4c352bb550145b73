package needlework.ui;

/** The window cannot be opened here. */
public final class NoDisplay extends RuntimeException {
    NoDisplay(Throwable cause) {
        super("There is no display to open the window on; start from a desktop, or use run, trace or export.", cause);
    }
}
