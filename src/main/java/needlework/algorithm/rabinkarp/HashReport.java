package needlework.algorithm.rabinkarp;

import java.util.List;
import java.util.Map;
import needlework.algorithm.Problem;
import needlework.algorithm.Report;
import needlework.step.Counts;
import needlework.step.Kind;
import needlework.teach.Counter;

/** The counts, notes and settings that every variant of Rabin–Karp reports. */
public abstract class HashReport extends Report {
    protected final HashSettings settings;

    protected HashReport(Problem problem, HashSettings settings) {
        super(problem);
        this.settings = settings;
    }

    @Override
    public List<Counter> counters(Counts counts) {
        return List.of(
                new Counter("windows", "window", counts.search(Kind.HASH)),
                comparisons(counts.search(Kind.COMPARE)),
                new Counter("spuriousHits", "spurious hit", counts.search(Kind.SPURIOUS)),
                matches(counts));
    }

    @Override
    public List<Counter> preprocessing(Counts counts) {
        long digits = counts.preprocess(HashTopic.PATTERN_HASH) + counts.preprocess(HashTopic.WINDOW_HASH);
        return List.of(new Counter("hornerSteps", "Horner step", digits));
    }

    @Override
    public List<String> notes() {
        return settings.notes();
    }

    @Override
    public Map<String, String> chosen() {
        return settings.chosen();
    }
}
