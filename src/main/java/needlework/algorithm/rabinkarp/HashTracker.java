package needlework.algorithm.rabinkarp;

import needlework.algorithm.Problem;
import needlework.algorithm.Tracker;
import needlework.step.Step;

/** Places a hit on the text, as well as the common steps. */
public class HashTracker extends Tracker {
    public HashTracker(Problem problem) {
        super(problem);
    }

    @Override
    public int shift(Step step) {
        return step instanceof Step.Entry hit ? hit.row() : super.shift(step);
    }
}
