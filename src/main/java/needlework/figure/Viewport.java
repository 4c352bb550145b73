package needlework.figure;

/** The room that a figure has, and the first column and row that the user has scrolled to. */
public record Viewport(double width, double height, int column, int row) {
    /** Not scrolled: the figure follows the action. */
    public static final int FOLLOW = -1;

    public Viewport(double width, double height) {
        this(width, height, FOLLOW, FOLLOW);
    }
}
