package needlework.practice;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import needlework.algorithm.Option;
import needlework.algorithm.Problem;
import needlework.text.Text;

/**
 * Enters first attempts at one problem in the score. It knows the problem by its content, so a question that has been
 * met counts no more, whichever round, notation or launch it comes up in again.
 */
public final class Marker {
    /** So much of a text, with its length, tells it from any other that a student will use. */
    private static final int TELLING_LENGTH = 5_000;

    private final Scorebook book;
    private final String problem;

    public Marker(Scorebook book, Problem problem) {
        this.book = book;
        Map<String, String> options = new TreeMap<>(problem.request().options());
        options.remove(Option.FIRST.name());
        this.problem = digest(String.join(
                "\0",
                problem.request().algorithm().id(),
                problem.text().show(0, Math.min(problem.n(), TELLING_LENGTH)),
                String.valueOf(problem.n()),
                problem.request().patterns().stream().map(Text::toString).collect(Collectors.joining("\0")),
                options.toString()));
    }

    /** The replay has been shown this far without asking. That gives away those steps, and the tables. */
    public void shown(int step) {
        if (step > 0) {
            book.change(score -> {
                score.reach(series("tables"), 1);
                return score.reach(series("steps"), step);
            });
        }
    }

    void tablesShown() {
        book.change(score -> score.reach(series("tables"), 1));
    }

    /** Tells whether it counted. */
    boolean prediction(int step, String topic, boolean right) {
        return book.change(score -> enter(score, series("steps"), step, topic, right));
    }

    /** Tells whether it counted. */
    boolean cell(int table, int row, int column, String topic, boolean right) {
        return book.change(score -> !score.reached().containsKey(series("tables"))
                && enter(score, series("cell " + table + " " + row + " " + column), 1, topic, right));
    }

    private static boolean enter(Score score, String series, int number, String topic, boolean right) {
        boolean fresh = score.reach(series, number);
        if (fresh) {
            score.add(topic, Tally.one(right));
        }
        return fresh;
    }

    private String series(String name) {
        return digest(problem + " " + name);
    }

    private static String digest(String text) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(hash, 0, 8);
        } catch (NoSuchAlgorithmException required) {
            throw new IllegalStateException("Every Java has SHA-256", required);
        }
    }
}
