package needlework.algorithm.rabinkarpmulti;

import java.util.stream.IntStream;
import needlework.algorithm.rabinkarp.HashTracker;
import needlework.step.Step;

/** The windows of all lengths start at the same shift, which moves when the shortest does. */
final class LaneTracker extends HashTracker {
    private final Lanes lanes;

    LaneTracker(Lanes lanes) {
        super(lanes.problem());
        this.lanes = lanes;
    }

    @Override
    public boolean slides(Step step) {
        return step instanceof Step.Hash hash && hash.lane() == 0;
    }

    @Override
    public IntStream reads(Step step) {
        if (step instanceof Step.Hash hash) {
            int s = hash.shift();
            int m = lanes.m(hash.lane());
            return s == 0 ? IntStream.range(0, m) : IntStream.of(s - 1, s + m - 1);
        }
        return super.reads(step);
    }
}
