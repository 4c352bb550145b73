package needlework.ui;

import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import needlework.ui.model.Settings;

/** Starts JavaFX and shows the window. */
public final class App {
    /** Held here, because the logging system forgets the level of a logger that nobody holds. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private App() {}

    /**
     * Returns when the window has been closed.
     *
     * @throws NoDisplay if there is nowhere to show it
     */
    public static void open(Launch launch) {
        // From a jar, JavaFX warns that it is not on the module path, which does no harm.
        TOOLKIT_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> show(launch, closed));
        } catch (UnsupportedOperationException noDisplay) {
            throw new NoDisplay(noDisplay);
        }
        try {
            closed.join();
        } finally {
            Platform.exit();
        }
    }

    private static void show(Launch launch, CompletableFuture<Boolean> closed) {
        try {
            Stage stage = new Stage();
            MainWindow window = new MainWindow(stage, new Settings(Settings.usualFolder()));
            Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> {
                fault.printStackTrace();
                Platform.runLater(() -> window.survive(fault));
            });
            stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(true));
            window.show(launch);
        } catch (RuntimeException | Error fault) {
            closed.completeExceptionally(fault);
        }
    }
}
