package needlework.algorithm.rabinkarpmulti;

import java.util.List;
import java.util.Random;
import needlework.algorithm.Algorithm;
import needlework.algorithm.Option;
import needlework.algorithm.Problem;
import needlework.algorithm.Request;
import needlework.algorithm.Run;
import needlework.algorithm.Samples;
import needlework.algorithm.rabinkarp.HashProblems;
import needlework.algorithm.rabinkarp.HashSettings;
import needlework.algorithm.rabinkarp.RabinKarp;
import needlework.teach.Level;

/** The entry in the catalogue of Rabin–Karp for several patterns. */
public final class RabinKarpMulti implements Algorithm, Samples {
    @Override
    public String id() {
        return "rabin-karp-multi";
    }

    @Override
    public String name() {
        return "Rabin–Karp multi";
    }

    @Override
    public String summary() {
        return "Roll one hash for each pattern length, and look it up among the patterns’ hashes.";
    }

    @Override
    public Input input() {
        return Input.PATTERNS;
    }

    @Override
    public List<Option> options() {
        return HashSettings.OPTIONS;
    }

    @Override
    public Run prepare(Request request) {
        Problem problem = Problem.of(request);
        HashSettings settings = new HashSettings(problem);
        RabinKarpMultiMatcher matcher =
                new RabinKarpMultiMatcher(problem.text(), problem.patterns(), settings.values(), settings.hashing());
        Lanes lanes = new Lanes(problem, settings, matcher.lanes());
        LaneTracker tracker = new LaneTracker(lanes);
        RabinKarpMultiFigures figures = new RabinKarpMultiFigures(lanes);
        return new Run(
                problem,
                matcher,
                new RabinKarpMultiReport(lanes),
                new RabinKarpMultiNarrator(lanes, tracker),
                figures,
                tracker,
                new RabinKarpMultiCoach(lanes, figures));
    }

    @Override
    public Samples samples() {
        return this;
    }

    @Override
    public Request best(int n, int m) {
        return new RabinKarp().best(n, m).with(this);
    }

    @Override
    public Request worst(int n, int m) {
        return new RabinKarp().worst(n, m).with(this);
    }

    @Override
    public Request practice(Random random, Level level) {
        return HashProblems.withBothHits(() -> {
            String[] patterns = level.pick(List.of(2, 2), List.of(2, 3), List.of(2, 3, 3)).stream()
                    .map(m -> Samples.random(random, HashProblems.DIGITS, m))
                    .distinct()
                    .toArray(String[]::new);
            String text = HashProblems.holding(random, level.pick(7, 8, 10), patterns[random.nextInt(patterns.length)]);
            return Request.of(this, text, patterns).with(HashSettings.MODULUS.name(), level.pick("7", "13", "17"));
        });
    }
}
