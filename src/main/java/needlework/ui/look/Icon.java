package needlework.ui.look;

import javafx.scene.Node;
import javafx.scene.shape.SVGPath;

/** Line drawings about 14 units square. */
public enum Icon {
    START("M2 1V13M12 1L5 7L12 13Z"),
    BACK("M9 1L3 7L9 13"),
    PLAY("M3 0L15 7.5L3 15Z"),
    PAUSE("M2 0H5V14H2ZM10 0H13V14H10Z"),
    FORWARD("M4 1L10 7L4 13"),
    END("M12 1V13M2 1L9 7L2 13Z"),
    UP("M1 9L7 3L13 9"),
    DOWN("M1 4L7 10L13 4"),
    CLOSE("M2 2L11 11M11 2L2 11"),
    MAXIMISE("M7 1H11V5M5 11H1V7M11 1L7.5 4.5M1 11L4.5 7.5"),
    RESTORE("M7.5 0.5V4.5H11.5M4.5 11.5V7.5H0.5M11 1L7.5 4.5M1 11L4.5 7.5");

    private final String path;

    Icon(String path) {
        this.path = path;
    }

    public Node node() {
        SVGPath shape = new SVGPath();
        shape.setContent(path);
        shape.getStyleClass().add("icon");
        return shape;
    }
}
