package needlework.figure.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import needlework.figure.Cell;
import needlework.figure.Drawing;
import needlework.figure.Face;
import needlework.figure.Figure;
import needlework.figure.Point;
import needlework.figure.Rect;
import needlework.figure.Ref;
import needlework.figure.Role;
import needlework.figure.Shape;
import needlework.figure.Size;
import needlework.figure.Sketch;
import needlework.figure.Span;
import needlework.figure.Viewport;

/**
 * A calculation as one would write it on the board: a row of digits with a bracket over and under it, and beneath that
 * the lines of arithmetic.
 *
 * @param before a word to the left of the digits, or empty
 * @param after one to their right
 * @param answer what the last line arrives at
 */
public record Working(
        List<Cell> digits,
        String before,
        String after,
        Optional<Brace> over,
        Optional<Brace> under,
        List<String> lines,
        Ref answer)
        implements Drawing {
    private static final int LINES = 3;

    /** A labelled bracket along the digits from {@code from} up to but not including {@code to}. */
    public record Brace(int from, int to, String label, Ref ref) {}

    @Override
    public Size natural() {
        return new Size(520, 190);
    }

    @Override
    public Figure draw(Viewport viewport) {
        double unit = Math.max(Face.SMALLEST, Math.min(26, viewport.height() / 12));
        double small = Math.max(Face.SMALLEST, unit * 0.75);
        double margin = Math.max(Face.SANS.width(before, small), Face.SANS.width(after, small)) + 14;
        double cell =
                Math.floor(Math.min(unit * 2.5, (viewport.width() - 2 * margin) / Math.max(1, digits.size()) - 3));
        double braceRoom = small + 13;
        double block = cell + 2 * braceRoom + LINES * unit * 1.5;
        double top = Math.round(Math.max(0, (viewport.height() - block) / 2) + braceRoom);
        double left = Math.round((viewport.width() - digits.size() * (cell + 3)) / 2);
        Sketch sketch = new Sketch();
        for (int k = 0; k < digits.size(); k++) {
            Cell digit = digits.get(k);
            String key = digit.ref().equals(Ref.NONE) ? "" : digit.ref().toString();
            sketch.cell(
                    key, new Rect(left + k * (cell + 3), top, cell, cell), digit, Math.max(Face.SMALLEST, cell * 0.52));
        }
        double right = left + digits.size() * (cell + 3);
        sketch.label("", new Point(left - 10, top + cell / 2), before, small, Face.SANS, Shape.Align.RIGHT, Role.FAINT);
        sketch.label("", new Point(right + 7, top + cell / 2), after, small, Face.SANS, Shape.Align.LEFT, Role.FOCUS);
        over.ifPresent(brace -> drawBrace(sketch, brace, left, cell + 3, top - 9, -1, small));
        under.ifPresent(brace -> drawBrace(sketch, brace, left, cell + 3, top + cell + 9, 1, small));
        double first = top + cell + braceRoom + 4;
        return drawLines(sketch, viewport, first, unit);
    }

    private static void drawBrace(
            Sketch sketch, Brace brace, double left, double pitch, double y, int side, double size) {
        Role role = side < 0 ? Role.FAINT : Role.PLAIN;
        double from = left + brace.from() * pitch + 1;
        double to = left + brace.to() * pitch - 4;
        sketch.bracket("", role, from, to, y, -side * 5);
        Point at = new Point((from + to) / 2, y + side * (size / 2 + 3));
        sketch.add("", new Shape.Label(at, brace.label(), size, Face.MONO, Shape.Align.CENTRE), role, brace.ref());
    }

    private Figure drawLines(Sketch sketch, Viewport viewport, double top, double unit) {
        double ems = lines.stream()
                .mapToDouble(line -> Face.MONO.width(line, 1))
                .max()
                .orElse(1);
        double size = Math.max(Face.SMALLEST, Math.min(unit, viewport.width() / ems));
        List<String> rows = lines.stream()
                .flatMap(line -> ems * size <= viewport.width() + 0.01
                        ? Stream.of(line)
                        : Face.MONO.wrap(line.strip(), size, viewport.width()).stream())
                .toList();
        double height = Math.max(size + 2, Math.min(size * 1.5, (viewport.height() - top) / Math.max(1, rows.size())));
        Span span = Span.following(
                rows.size(), (int) ((viewport.height() - top) / height + 0.01), viewport.row(), rows.size(), 1);
        double left = Math.max(0, (viewport.width() - ems * size) / 2);
        for (int k = span.first(); k < span.end(); k++) {
            String row = rows.get(k);
            double indent = Face.MONO.width(row, size) - Face.MONO.width(row.stripLeading(), size);
            Point at = new Point(left + indent, top + (k - span.first() + 0.5) * height);
            sketch.add(
                    "",
                    new Shape.Label(at, row.strip(), size, Face.MONO, Shape.Align.LEFT),
                    Role.PLAIN,
                    k == rows.size() - 1 ? answer : Ref.NONE);
        }
        return sketch.figure(Span.ALL, span);
    }
}
