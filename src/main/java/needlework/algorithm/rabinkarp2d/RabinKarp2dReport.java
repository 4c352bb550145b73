package needlework.algorithm.rabinkarp2d;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import needlework.algorithm.Report;
import needlework.algorithm.rabinkarp.HashCounters;
import needlework.replay.Frame;
import needlework.step.Counts;
import needlework.step.Kind;
import needlework.step.Step;
import needlework.teach.Cost;
import needlework.teach.Counter;
import needlework.teach.Work;
import needlework.text.Numbers;

/** The grid matcher's numbers, with rows and columns in place of shifts. */
final class RabinKarp2dReport extends Report {
    private static final int MOST_PLACES = 4;

    private final Plane plane;
    private final Block text;

    RabinKarp2dReport(Plane plane) {
        super(plane.problem());
        this.plane = plane;
        this.text = plane.text();
    }

    @Override
    public List<Counter> counters(Counts counts) {
        return HashCounters.search(comparisons(counts.search(Kind.COMPARE)), matches(counts), counts);
    }

    @Override
    public List<Counter> preprocessing(Counts counts) {
        return HashCounters.horner(counts, GridTopic.PATTERN_COLUMN, GridTopic.PATTERN_HASH);
    }

    @Override
    public Work work(Counts counts) {
        return new Work(
                counts.search(Kind.COMPARE), counts.search(Kind.HASH) + counts.search(GridTopic.COLUMN_HASH), 0);
    }

    @Override
    public Cost cost(Counts counts) {
        return new Cost(
                "Θ(m₁m₂)",
                "O(n₁n₂m₁m₂)",
                comparisons(counts.search(Kind.COMPARE)),
                "windows × m₁m₂",
                windows() * plane.m1() * plane.m2());
    }

    @Override
    protected long windows() {
        return (long) plane.windowRows() * plane.windowColumns();
    }

    @Override
    public Map<String, Object> tables() {
        Map<String, Object> tables = plane.settings().tables();
        tables.put("columnRadix", plane.start().across().d());
        tables.put(
                "columnHashes",
                IntStream.range(0, plane.m2())
                        .map(j -> plane.patternColumn(j).at(0))
                        .toArray());
        tables.put("patternHash", plane.p());
        return tables;
    }

    @Override
    public List<Printed> printed() {
        RabinKarp2dMatcher.Start start = plane.start();
        return plane.settings()
                .printed(
                        List.of("h", "D", "H", "p"),
                        List.of(start.h(), start.across().d(), start.H(), start.p()));
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(plane.settings().notes());
        if (notes.isEmpty() && plane.start().across().d() == 1 && plane.m2() > 1) {
            notes.add(
                    "Since D mod q = 1, a window’s hash is the sum of its column hashes: the same columns in any order hash alike.");
        }
        return notes;
    }

    @Override
    public Map<String, String> chosen() {
        return plane.settings().chosen();
    }

    /** A view, since a large grid can hold millions of matches. */
    @Override
    public Map<String, Object> result(Frame last) {
        return Map.of("matches", new AbstractList<Map<String, Object>>() {
            @Override
            public Map<String, Object> get(int index) {
                return corner(last.matches().get(index));
            }

            @Override
            public int size() {
                return last.matches().size();
            }
        });
    }

    @Override
    public Map<String, Object> fields(Step.Match match) {
        Map<String, Object> fields = new LinkedHashMap<>(super.fields(match));
        fields.putAll(corner(match));
        return fields;
    }

    @Override
    public String place(Step.Match match) {
        return plane.place(text.row(match.shift()), text.column(match.shift()));
    }

    @Override
    public String outcome(Frame last) {
        List<Step.Match> matches = last.matches();
        if (matches.size() <= 1) {
            return super.outcome(last);
        }
        String places = matches.stream()
                .limit(MOST_PLACES)
                .map(match -> "(" + plane.number(text.row(match.shift())) + ", "
                        + plane.number(text.column(match.shift())) + ")")
                .collect(Collectors.joining(", "));
        String more =
                matches.size() > MOST_PLACES ? " and " + Numbers.grouped(matches.size() - MOST_PLACES) + " more" : "";
        return "P occurs " + Numbers.count(matches.size(), "time") + ", at (row, column) = " + places + more + ".";
    }

    @Override
    protected String whyNone() {
        if (text.rows() == 0) {
            return "The text is empty, so there is nothing to find.";
        }
        return plane.fits()
                ? "P does not occur in T."
                : "P is " + plane.pattern().size() + " and does not fit into T, which is " + text.size() + ".";
    }

    private Map<String, Object> corner(Step.Match match) {
        Map<String, Object> corner = new LinkedHashMap<>();
        corner.put("row", text.row(match.shift()));
        corner.put("column", text.column(match.shift()));
        return corner;
    }
}
