package needlework.figure;

import java.util.List;

/** What must hold of a picture of nodes and edges. */
public final class GraphChecks {
    private GraphChecks() {}

    /** The lines that enter the circle of some state. A line may end on the rim. */
    public static List<Mark> linesThroughNodes(Figure figure) {
        List<Rect> discs = figure.marks().stream()
                .filter(mark -> mark.ref() instanceof Ref.State)
                .map(mark -> mark.shape().bounds())
                .toList();
        return figure.marks().stream()
                .filter(mark -> mark.shape() instanceof Shape.Line line
                        && discs.stream().anyMatch(disc -> enters(line.path(), disc)))
                .toList();
    }

    private static boolean enters(List<Point> path, Rect disc) {
        for (int k = 1; k < path.size(); k++) {
            double length = Math.max(1, path.get(k - 1).distance(path.get(k)));
            for (int along = 0; along <= length; along += 4) {
                if (path.get(k - 1).toward(path.get(k), along / length).distance(disc.centre())
                        < disc.width() / 2 - 1.5) {
                    return true;
                }
            }
        }
        return false;
    }
}
