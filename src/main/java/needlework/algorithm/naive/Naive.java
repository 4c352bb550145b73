package needlework.algorithm.naive;

import java.util.List;
import java.util.Random;
import needlework.algorithm.Algorithm;
import needlework.algorithm.Option;
import needlework.algorithm.Problem;
import needlework.algorithm.Request;
import needlework.algorithm.Run;
import needlework.algorithm.Samples;
import needlework.algorithm.Tracker;
import needlework.teach.Level;

/** The naive matcher's entry in the catalogue. */
public final class Naive implements Algorithm, Samples {
    static final Option NO_EARLY_EXIT =
            Option.flag("no-early-exit", "Compare all m characters", "Go on comparing after a mismatch.");

    @Override
    public String id() {
        return "naive";
    }

    @Override
    public String name() {
        return "Naive";
    }

    @Override
    public String summary() {
        return "Try every shift, comparing left to right.";
    }

    @Override
    public List<Option> options() {
        return Option.andCommon(NO_EARLY_EXIT);
    }

    @Override
    public Run prepare(Request request) {
        Problem problem = Problem.of(request);
        boolean earlyExit = !request.flag(NO_EARLY_EXIT);
        NaiveMatcher matcher = new NaiveMatcher(problem.text(), problem.pattern(), earlyExit);
        NaiveFigures figures = new NaiveFigures(problem, matcher);
        return new Run(
                problem,
                matcher,
                new NaiveReport(problem),
                new NaiveNarrator(problem, earlyExit),
                figures,
                new Tracker(problem),
                new NaiveCoach(problem, matcher, figures));
    }

    @Override
    public Samples samples() {
        return this;
    }

    @Override
    public Request best(int n, int m) {
        return Request.of(this, "a".repeat(n), "b".repeat(m));
    }

    @Override
    public Request worst(int n, int m) {
        return Request.of(this, "a".repeat(n), "a".repeat(m - 1) + "b");
    }

    @Override
    public Request practice(Random random, Level level) {
        String letters = level.pick("ab", "ab", "abc");
        String pattern = Samples.random(random, letters, level.pick(3, 4, 5));
        return Request.of(this, Samples.teasing(random, letters, pattern, level.pick(8, 11, 15)), pattern);
    }
}
