package needlework.figure.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import needlework.figure.Cell;
import needlework.figure.Drawing;
import needlework.figure.Face;
import needlework.figure.Figure;
import needlework.figure.Point;
import needlework.figure.Rect;
import needlework.figure.Role;
import needlework.figure.Shape;
import needlework.figure.Size;
import needlework.figure.Sketch;
import needlework.figure.Span;
import needlework.figure.Viewport;

/**
 * States in a row, joined by a heavy spine, with the other edges as nested arcs above and below.
 *
 * @param spine the edge from a state to the next
 * @param arcs the other edges that leave a state, at most one to each target
 * @param visitor an edge that is drawn only while it is taken, and disturbs no other
 * @param focus the state to keep in view
 * @param height how much height the arcs of this diagram would like
 */
public record Chain(
        int states,
        IntFunction<Cell> state,
        IntFunction<Edge> spine,
        IntFunction<List<Edge>> arcs,
        Optional<Edge> visitor,
        int focus,
        double height)
        implements Drawing {
    private static final double LEAST_PITCH = 43;
    private static final double MOST_PITCH = 130;

    @Override
    public Size natural() {
        return new Size((Math.min(states, 30) + 0.6) * (states > 12 ? LEAST_PITCH + 1 : 62), height);
    }

    @Override
    public Figure draw(Viewport viewport) {
        boolean fits = (viewport.width() - 22) / states >= LEAST_PITCH;
        // A diagram that scrolls keeps a place at each end for the states out of view.
        int room = fits ? states : (int) (viewport.width() / (LEAST_PITCH + 12)) - 2;
        Span span = Span.following(states, room, viewport.column(), focus, 1);
        double pitch =
                fits ? Math.min(MOST_PITCH, (viewport.width() - 22) / states) : viewport.width() / (span.count() + 2);
        double radius =
                Math.max(states > 100 ? 16 : 13, Math.min(Math.min(28, pitch * 0.25), viewport.height() * 0.13));
        double left = (viewport.width() - (span.count() - 1) * pitch) / 2 + (fits ? 10 : 0);
        DoubleUnaryOperator x =
                q -> left + (Math.max(span.first() - 1, Math.min(span.end(), q)) - span.first()) * pitch;

        List<Edge> edges = new ArrayList<>();
        for (int q = span.first(); q < span.end(); q++) {
            edges.addAll(arcs.apply(q));
        }
        Arcs nest = new Arcs(edges, span, x, radius, viewport);
        double y = nest.spineLevel();
        double size = Math.max(Face.SMALLEST, Math.min(22, radius * 0.85));
        Sketch sketch = new Sketch();
        if (span.first() == 0) {
            sketch.arrow(
                    "",
                    Role.FAINT,
                    new Point(left - radius - Math.min(28, left - radius - 1), y),
                    new Point(left - radius, y));
        }
        List<Rect> taken = new ArrayList<>();
        for (int q = Math.max(0, span.first() - 1); q <= Math.min(span.end(), states - 1); q++) {
            Point centre = new Point(x.applyAsDouble(q), y);
            taken.add(Rect.around(centre, 2 * radius, 2 * radius));
            if (q < span.end() && q + 1 < states) {
                drawSpine(sketch, spine.apply(q), centre, pitch, radius, size, taken);
            }
        }
        nest.draw(sketch, visitor.filter(edge -> span.contains(edge.from())), size, taken);
        for (int q = Math.max(0, span.first() - 1); q <= Math.min(span.end(), states - 1); q++) {
            Cell cell = span.contains(q) ? state.apply(q) : new Cell("…", Role.GHOST).as(Shape.Form.ROUND);
            sketch.cell("", Rect.around(new Point(x.applyAsDouble(q), y), 2 * radius, 2 * radius), cell, size);
        }
        return sketch.figure(span, Span.ALL);
    }

    private static void drawSpine(
            Sketch sketch, Edge edge, Point centre, double pitch, double radius, double size, List<Rect> taken) {
        double width = Math.min(pitch - 2 * radius, Face.MONO.width(edge.label(), size) + 4);
        Rect label = Rect.around(centre.plus(pitch / 2 - 1, -size * 0.6 - 4), width, size);
        taken.add(label);
        if (edge.shown()) {
            Shape.Line line =
                    new Shape.Line(List.of(centre.plus(radius, 0), centre.plus(pitch - radius, 0)), false, true);
            sketch.add("spine" + edge.from(), line, edge.role(), edge.ref());
            Role ink = edge.role() == Role.STRONG ? Role.PLAIN : edge.role();
            sketch.cell(
                    "spine label" + edge.from(), label, new Cell(edge.label(), ink, Shape.Form.BARE, edge.ref()), size);
        }
    }
}
