package needlework.export;

import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import needlework.figure.Point;

/** A piece of a path, in the terms that PDF and TikZ share. Neither has quadratic curves. */
record Segment(Type type, List<Point> points) {
    enum Type {
        MOVE,
        LINE,
        CURVE,
        CLOSE
    }

    static List<Segment> of(java.awt.Shape path) {
        List<Segment> segments = new ArrayList<>();
        double[] values = new double[6];
        Point last = new Point(0, 0);
        for (PathIterator walk = path.getPathIterator(null); !walk.isDone(); walk.next()) {
            int type = walk.currentSegment(values);
            Point a = new Point(values[0], values[1]);
            Point b = new Point(values[2], values[3]);
            Segment segment = switch (type) {
                case PathIterator.SEG_MOVETO -> new Segment(Type.MOVE, List.of(a));
                case PathIterator.SEG_LINETO -> new Segment(Type.LINE, List.of(a));
                case PathIterator.SEG_QUADTO ->
                    new Segment(Type.CURVE, List.of(last.toward(a, 2.0 / 3), b.toward(a, 2.0 / 3), b));
                case PathIterator.SEG_CUBICTO ->
                    new Segment(Type.CURVE, List.of(a, b, new Point(values[4], values[5])));
                default -> new Segment(Type.CLOSE, List.of());
            };
            segments.add(segment);
            if (segment.type != Type.CLOSE) {
                last = segment.points.get(segment.points.size() - 1);
            }
        }
        return segments;
    }
}
