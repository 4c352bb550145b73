package needlework.figure.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import needlework.figure.Point;
import needlework.figure.Rect;
import needlework.figure.Shape;
import needlework.figure.Viewport;

/** Finds curves between round nodes that pass through no other node, and keep off earlier curves where they can. */
final class GraphRouter {
    /** Lines that meet in a square of this side count as touching. */
    private static final double MESH = 7;

    private static final double TOUCH_COST = 14;
    private static final int LABEL_WEIGHT = 4;
    private static final double CLEARANCE = 4;

    /** How far the two handles of a curve may stand off the straight way, in radii. */
    private static final double[] BOWS = {0, 1.1, -1.1, 1.9, -1.9, 2.8, -2.8, 3.8, -3.8, 5, -5, 6.5, -6.5, 8, -8};

    private static final double[] SWERVES = {-5, -3, -1.5, 0, 1.5, 3, 5};
    private static final int[] LOOP_DEGREES = {270, 90, 0, 180, 315, 225, 45, 135};
    private static final double[] LABEL_PLACES = {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82};

    private final Rect room;
    private final List<Point> nodes;
    private final double radius;
    private final BitSet inked = new BitSet();
    private final BitSet lettered = new BitSet();
    private final List<Rect> labels = new ArrayList<>();
    private double cost;

    private record Choice<T>(T value, double cost) {}

    GraphRouter(Viewport viewport, List<Point> nodes, double radius) {
        this.room = new Rect(0, 0, viewport.width(), viewport.height()).inset(2);
        this.nodes = nodes;
        this.radius = radius;
    }

    /** How long and how tangled the picture is so far. */
    double cost() {
        return cost;
    }

    void avoid(Shape.Line line) {
        inked.or(squares(line));
    }

    void avoid(Rect label) {
        inked.or(squares(label));
        lettered.or(squares(label));
        labels.add(label);
    }

    /** @param paired whether an edge comes back the other way, so that each should bow to its own left */
    Optional<Shape.Line> connect(Point from, Point to, boolean paired) {
        List<Choice<Shape.Line>> choices = new ArrayList<>();
        for (double bow : BOWS) {
            double dislike = Math.abs(bow) * 5 + (paired && bow <= 0 ? 70 : 0);
            choices.add(new Choice<>(curve(from, to, 0.3, bow, bow), dislike));
            choices.add(new Choice<>(curve(from, to, 0.1, bow, bow), dislike + 25));
        }
        for (double first : SWERVES) {
            for (double second : SWERVES) {
                choices.add(new Choice<>(curve(from, to, 0.25, first, second), 90));
            }
        }
        return take(choices, from, to);
    }

    Optional<Shape.Line> loop(Point node) {
        List<Choice<Shape.Line>> choices = new ArrayList<>();
        for (int degrees : LOOP_DEGREES) {
            double reach = radius + Math.max(28, radius * 1.7);
            List<Point> points = List.of(
                    polar(node, degrees - 26, radius),
                    polar(node, degrees - 30, reach),
                    polar(node, degrees + 30, reach),
                    polar(node, degrees + 26, radius));
            double cramped = room.contains(polar(node, degrees, reach + 6)) ? 0 : 30;
            choices.add(new Choice<>(new Shape.Line(points, true, true), choices.size() * 3 + cramped));
        }
        return take(choices, node, node);
    }

    /** A place beside a curve, or failing that on it, that is on no node and no other label. */
    Optional<Rect> label(Shape.Line curve, double width, double height) {
        BitSet own = squares(curve);
        List<Choice<Rect>> choices = new ArrayList<>();
        for (double t : LABEL_PLACES) {
            Point at = curve.at(t);
            Point ahead = curve.at(t + 0.01);
            double leftX = (ahead.y() - at.y()) / at.distance(ahead);
            double leftY = (at.x() - ahead.x()) / at.distance(ahead);
            double away = (Math.abs(leftX) * width + Math.abs(leftY) * height) / 2 + 3;
            Point chord = curve.at(0).toward(curve.at(1), t);
            double outward = (at.x() - chord.x()) * leftX + (at.y() - chord.y()) * leftY < -1 ? -1 : 1;
            for (double side : new double[] {outward, -outward, 0}) {
                Rect spot = Rect.around(at.plus(side * away * leftX, side * away * leftY), width, height);
                if (isFree(spot)) {
                    BitSet touched = squares(spot.inset(side == 0 ? 0 : -2));
                    touched.and(inked);
                    touched.andNot(own);
                    double dislike = Math.abs(t - 0.5) * 40 + (side == outward ? 0 : side == 0 ? 18 : 14);
                    choices.add(new Choice<>(spot, dislike + touched.cardinality() * TOUCH_COST));
                }
            }
        }
        Optional<Rect> best = cheapest(choices);
        best.ifPresent(this::avoid);
        return best;
    }

    private Optional<Shape.Line> take(List<Choice<Shape.Line>> choices, Point from, Point to) {
        List<Choice<Shape.Line>> clear = new ArrayList<>();
        for (Choice<Shape.Line> choice : choices) {
            List<Point> path = choice.value().path();
            if (isClear(path, from, to)) {
                BitSet touched = squares(choice.value());
                touched.and(inked);
                int touches = touched.cardinality();
                touched.and(lettered);
                touches += LABEL_WEIGHT * touched.cardinality();
                double length = IntStream.range(1, path.size())
                        .mapToDouble(k -> path.get(k).distance(path.get(k - 1)))
                        .sum();
                clear.add(new Choice<>(choice.value(), choice.cost() + length / 4 + touches * TOUCH_COST));
            }
        }
        Optional<Shape.Line> best = cheapest(clear);
        best.ifPresent(this::avoid);
        return best;
    }

    private <T> Optional<T> cheapest(List<Choice<T>> choices) {
        Optional<Choice<T>> best = choices.stream().min(Comparator.comparingDouble(Choice::cost));
        best.ifPresent(choice -> cost += choice.cost());
        return best.map(Choice::value);
    }

    private boolean isClear(List<Point> path, Point from, Point to) {
        if (!path.stream().allMatch(room::contains)) {
            return false;
        }
        for (Point node : nodes) {
            double least = node.equals(from) || node.equals(to) ? radius - 1 : radius + CLEARANCE;
            for (int k = 1; k < path.size(); k++) {
                if (squaredDistance(node, path.get(k - 1), path.get(k)) < least * least) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isFree(Rect spot) {
        return room.contains(new Point(spot.x(), spot.y()))
                && room.contains(new Point(spot.right(), spot.bottom()))
                && labels.stream().noneMatch(spot.inset(-2)::overlaps)
                && nodes.stream().noneMatch(node -> spot.overlaps(Rect.around(node, 2 * radius, 2 * radius)));
    }

    private Shape.Line curve(Point from, Point to, double along, double firstBow, double secondBow) {
        double length = from.distance(to);
        double leftX = (to.y() - from.y()) / length * radius;
        double leftY = (from.x() - to.x()) / length * radius;
        // The handles must lie outside the nodes, or the curve would start backwards.
        double share = Math.max(along, firstBow == 0 || secondBow == 0 ? (radius + 4) / length : radius / 2 / length);
        Point first = from.toward(to, share).plus(leftX * firstBow, leftY * firstBow);
        Point second = to.toward(from, share).plus(leftX * secondBow, leftY * secondBow);
        Point start = from.toward(first, radius / from.distance(first));
        Point end = to.toward(second, radius / to.distance(second));
        return new Shape.Line(List.of(start, first, second, end), true, true);
    }

    private BitSet squares(Shape.Line line) {
        BitSet squares = new BitSet();
        List<Point> path = line.path();
        for (int k = 1; k < path.size(); k++) {
            Point a = path.get(k - 1);
            Point b = path.get(k);
            int pieces = 1 + (int) ((Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y())) * 2 / MESH);
            for (int piece = 0; piece <= pieces; piece++) {
                Point at = a.toward(b, piece / (double) pieces);
                squares.set(square(at.x(), at.y()));
            }
        }
        return squares;
    }

    private BitSet squares(Rect rect) {
        BitSet squares = new BitSet();
        int rows = 1 + (int) (rect.height() / MESH);
        for (int row = 0; row <= rows; row++) {
            double y = rect.y() + rect.height() * row / rows;
            squares.set(square(rect.x(), y), square(rect.right(), y) + 1);
        }
        return squares;
    }

    private int square(double x, double y) {
        int row = (int) (Math.max(0, y) / MESH);
        int column = (int) (Math.max(0, x) / MESH);
        int columns = (int) (room.width() / MESH + 4);
        return row * columns + column;
    }

    private static Point polar(Point centre, double degrees, double distance) {
        double angle = Math.toRadians(degrees);
        return centre.plus(distance * Math.cos(angle), distance * Math.sin(angle));
    }

    /** From a point to the nearest point of the segment from a to b. */
    private static double squaredDistance(Point point, Point a, Point b) {
        double dx = b.x() - a.x();
        double dy = b.y() - a.y();
        double x = point.x() - a.x();
        double y = point.y() - a.y();
        double t = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy + 1e-9)));
        return (x - t * dx) * (x - t * dx) + (y - t * dy) * (y - t * dy);
    }
}
