package needlework.algorithm.horspool;

import java.util.Random;
import needlework.algorithm.Algorithm;
import needlework.algorithm.Problem;
import needlework.algorithm.Request;
import needlework.algorithm.Run;
import needlework.algorithm.Samples;
import needlework.algorithm.common.BackwardTracker;
import needlework.algorithm.common.Problems;
import needlework.step.Steps;
import needlework.teach.Level;

/** Horspool's entry in the catalogue. */
public final class Horspool implements Algorithm, Samples {
    @Override
    public String id() {
        return "horspool";
    }

    @Override
    public String name() {
        return "Horspool";
    }

    @Override
    public String summary() {
        return "Compare from the right, and jump by the window’s last character.";
    }

    @Override
    public Run prepare(Request request) {
        Problem problem = Problem.of(request);
        HorspoolMatcher matcher = matcher(problem);
        HorspoolFigures figures = new HorspoolFigures(problem, matcher);
        return new Run(
                problem,
                matcher,
                new HorspoolReport(problem, matcher, figures),
                new HorspoolNarrator(problem),
                figures,
                new BackwardTracker(problem),
                new HorspoolCoach(problem, matcher, figures));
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
        return Request.of(this, "a".repeat(n), "b" + "a".repeat(m - 1));
    }

    @Override
    public Request practice(Random random, Level level) {
        return Problems.withSuffixes(this, random, level, Horspool::tempts);
    }

    /** Whether somewhere the mismatched character, which students like to look up, would give another jump. */
    private static boolean tempts(Problem problem) {
        HorspoolMatcher matcher = matcher(problem);
        int[] T = problem.text().ranks();
        int m = problem.m();
        for (int s = 0; s + m <= T.length - m; s += matcher.shift(T[s + m - 1])) {
            int j = matcher.mismatch(s, new Steps());
            if (j >= 0 && matcher.shift(T[s + j]) != matcher.shift(T[s + m - 1])) {
                return true;
            }
        }
        return false;
    }

    private static HorspoolMatcher matcher(Problem problem) {
        return new HorspoolMatcher(
                problem.text(), problem.pattern(), problem.alphabet().size());
    }
}
