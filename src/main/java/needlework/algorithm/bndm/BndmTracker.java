package needlework.algorithm.bndm;

import java.util.stream.IntStream;
import needlework.algorithm.Problem;
import needlework.algorithm.common.BackwardTracker;
import needlework.step.Step;

/** BNDM reads characters without comparing them. */
final class BndmTracker extends BackwardTracker {
    BndmTracker(Problem problem) {
        super(problem);
    }

    @Override
    public IntStream reads(Step step) {
        return step instanceof Step.Entry entry && entry.topic() == BndmMatcher.Work.READ
                ? IntStream.of(entry.row() + entry.column())
                : IntStream.empty();
    }
}
