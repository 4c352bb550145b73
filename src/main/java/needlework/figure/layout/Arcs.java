package needlework.figure.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import needlework.figure.Cell;
import needlework.figure.Face;
import needlework.figure.Point;
import needlework.figure.Rect;
import needlework.figure.Role;
import needlework.figure.Shape;
import needlework.figure.Sketch;
import needlework.figure.Span;
import needlework.figure.Viewport;

/** The arcs of a {@link Chain}: each goes to the side where it crosses fewest, and rises above those it spans. */
final class Arcs {
    private static final int ABOVE = -1;
    private static final int BELOW = 1;
    private static final double LABEL_ROOM = 19;
    private static final double MOST_STEP = 40;

    /** With at least this much between levels, a label can stand beside its arc and not be taken for another's. */
    private static final double ROOMY_STEP = 29;

    /** An edge between two places of the row, on a side and at a level from 1. */
    private record Arc(Edge edge, int low, int high, int side, int level) {
        boolean spans(Arc other) {
            return low <= other.low && other.high <= high;
        }

        boolean crosses(Arc other) {
            return !spans(other) && !other.spans(this) && low < other.high && other.low < high;
        }
    }

    private final List<Arc> arcs = new ArrayList<>();
    private final Span span;
    private final DoubleUnaryOperator x;
    private final double radius;
    private final Viewport viewport;
    private final double base;
    private final double step;
    private final double y;

    Arcs(List<Edge> edges, Span span, DoubleUnaryOperator x, double radius, Viewport viewport) {
        this.span = span;
        this.x = x;
        this.radius = radius;
        this.viewport = viewport;
        edges.stream()
                .sorted(Comparator.comparingInt(edge -> Math.abs(edge.from() - edge.to())))
                .forEach(edge -> arcs.add(place(edge)));
        int above = Math.max(0, levels(ABOVE) - 1);
        int below = Math.max(0, levels(BELOW) - 1);
        double half = viewport.height() / 2 - LABEL_ROOM / 2;
        base = Math.min(half, Math.max(radius + 14, Math.min(radius * 2.3, half - 9 - 11 * (above + below))));
        double spare = viewport.height() - 2 * base - 2 * LABEL_ROOM;
        // When height is short, the outermost labels go on their arcs too, and give up the room beside them.
        double steps = Math.max(1, above + below);
        step = Math.max(
                0, Math.min(MOST_STEP, spare / steps >= ROOMY_STEP ? spare / steps : (spare + LABEL_ROOM) / steps));
        y = Math.round((viewport.height() + (above - below) * step) / 2);
    }

    /** The height at which the states stand. */
    double spineLevel() {
        return y;
    }

    /** Draws the arcs, and labels them clear of each other and of the rectangles taken. */
    void draw(Sketch sketch, Optional<Edge> visitor, double size, List<Rect> taken) {
        List<Arc> all = new ArrayList<>(arcs);
        visitor.ifPresent(edge -> all.add(place(edge)));
        List<Shape.Line> curves = all.stream().map(this::curve).toList();
        double labelSize = step < ROOMY_STEP && arcs.size() > 8 ? Math.max(Face.SMALLEST, Math.min(size, step)) : size;
        EdgeLabels labels = new EdgeLabels(viewport, taken, curves, step >= ROOMY_STEP);
        Sketch lettering = new Sketch();
        Sketch lit = new Sketch();
        for (int k = 0; k < all.size(); k++) {
            Edge edge = all.get(k).edge();
            String key = "arc" + edge.from() + " " + edge.to();
            boolean focus = edge.role() == Role.FOCUS;
            String text = span.contains(edge.to()) || edge.label().contains("=")
                    ? edge.label()
                    : edge.label() + "→" + edge.to();
            Optional<Rect> spot = text.isEmpty()
                    ? Optional.empty()
                    : labels.place(k, text, labelSize, all.get(k).side());
            if (edge.shown()) {
                (focus ? lit : sketch).add(key, curves.get(k), edge.role(), edge.ref());
                Cell label = new Cell(text, focus ? Role.FOCUS : Role.PLAIN, Shape.Form.PATCH, edge.ref());
                spot.ifPresent(rect -> lettering.cell(key + " label", rect, label, labelSize));
            }
        }
        lit.figure().marks().forEach(sketch::add);
        lettering.figure().marks().forEach(sketch::add);
    }

    private Arc place(Edge edge) {
        int to = Math.max(span.first() - 1, Math.min(span.end(), edge.to()));
        Arc above = onSide(edge, Math.min(edge.from(), to), Math.max(edge.from(), to), ABOVE);
        Arc below = onSide(edge, above.low(), above.high(), BELOW);
        return cost(above) < cost(below) ? above : below;
    }

    private Arc onSide(Edge edge, int low, int high, int side) {
        Arc probe = new Arc(edge, low, high, side, 0);
        int level = 1;
        BitSet crossed = new BitSet();
        for (Arc other : arcs) {
            if (other.side() == side && probe.spans(other)) {
                level = Math.max(level, other.level() + 1);
            } else if (other.side() == side && probe.crosses(other)) {
                crossed.set(other.level());
            }
        }
        return new Arc(edge, low, high, side, crossed.nextClearBit(level));
    }

    /** Crossings count most, then height. A short arc prefers the underside, away from the spine's labels. */
    private double cost(Arc arc) {
        long crossings = arcs.stream()
                .filter(other -> other.side() == arc.side() && arc.crosses(other))
                .count();
        return crossings * 1.5 + arc.level() + (arc.side() == ABOVE && arc.high() - arc.low() <= 1 ? 1.2 : 0);
    }

    private int levels(int side) {
        return arcs.stream()
                .filter(arc -> arc.side() == side)
                .mapToInt(Arc::level)
                .max()
                .orElse(0);
    }

    private Shape.Line curve(Arc arc) {
        double edgeRoom = (arc.side() == ABOVE ? y : viewport.height() - y) - LABEL_ROOM / 2;
        double apex = Math.min(edgeRoom, base + (arc.level() - 1) * step);
        double from = x.applyAsDouble(arc.edge().from());
        double to = x.applyAsDouble(arc.edge().to());
        double distance = Math.abs(to - from);
        double direction = to > from ? 1 : -1;
        // Higher arcs leave a state more steeply, so that nested ones fan out and their heads stay apart.
        double angle = Math.toRadians(distance == 0 ? 62 : Math.min(88, 52 + 11 * (arc.level() - 1)));
        double dx = direction * radius * Math.cos(angle);
        double dy = radius * Math.sin(angle);
        // A cubic curve with level handles reaches three quarters of their height.
        double handle = y + arc.side() * (dy + (apex - dy) / 0.75);
        double lean = distance == 0 ? -direction * radius * 0.75 : direction * Math.min(distance * 0.16, apex * 0.7);
        Point start = new Point(from + (distance == 0 ? -dx : dx), y + arc.side() * dy);
        Point end = new Point(to + (distance == 0 ? dx : -dx), start.y());
        return new Shape.Line(
                List.of(start, new Point(start.x() + lean, handle), new Point(end.x() - lean, handle), end),
                true,
                true);
    }
}
