package needlework.algorithm.boyermoore;

import java.util.List;
import java.util.Random;
import needlework.algorithm.Algorithm;
import needlework.algorithm.Option;
import needlework.algorithm.Problem;
import needlework.algorithm.Request;
import needlework.algorithm.Run;
import needlework.algorithm.Samples;
import needlework.algorithm.common.BackwardTracker;
import needlework.algorithm.common.Problems;
import needlework.teach.Level;

/** Boyer–Moore's entry in the catalogue. */
public final class BoyerMoore implements Algorithm, Samples {
    static final Option NO_GOOD_SUFFIX =
            Option.flag("no-good-suffix", "Bad-character rule only", "Leave out the good-suffix rule.");

    @Override
    public String id() {
        return "boyer-moore";
    }

    @Override
    public String name() {
        return "Boyer–Moore";
    }

    @Override
    public String summary() {
        return "Compare from the right, and jump by the better of two rules.";
    }

    @Override
    public List<Option> options() {
        return Option.andCommon(NO_GOOD_SUFFIX);
    }

    @Override
    public Run prepare(Request request) {
        Problem problem = Problem.of(request);
        BoyerMooreMatcher matcher = matcher(problem);
        BoyerMooreTables tables = new BoyerMooreTables(problem, matcher);
        return new Run(
                problem,
                matcher,
                new BoyerMooreReport(problem, matcher, tables),
                new BoyerMooreNarrator(problem, matcher),
                new BoyerMooreFigures(problem, matcher, tables),
                new BackwardTracker(problem),
                new BoyerMooreCoach(problem, matcher, tables));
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
        return Request.of(this, "a".repeat(n), "a".repeat(m));
    }

    @Override
    public Request practice(Random random, Level level) {
        return Problems.withSuffixes(this, random, level, BoyerMoore::eachRuleWins);
    }

    private static boolean eachRuleWins(Problem problem) {
        BoyerMooreMatcher matcher = matcher(problem);
        boolean bad = false;
        boolean good = false;
        Jump jump = Jump.at(problem, matcher, 0);
        while (jump.s() + jump.distance() <= problem.n() - problem.m()) {
            bad |= !jump.goodWins();
            good |= !jump.badWins() && !jump.matched() && jump.good() > 1 && jump.good() < problem.m();
            jump = Jump.at(problem, matcher, jump.s() + jump.distance());
        }
        return bad && good;
    }

    private static BoyerMooreMatcher matcher(Problem problem) {
        boolean bothRules = !problem.request().flag(NO_GOOD_SUFFIX);
        return new BoyerMooreMatcher(
                problem.text(), problem.pattern(), problem.alphabet().size(), bothRules);
    }
}
