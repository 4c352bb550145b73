package needlework.algorithm.z;

import needlework.replay.Frame;
import needlework.step.Step;

/** The Z-box from l up to but not including r, as position i finds it. It is empty if r ≤ l. */
record Box(int i, int l, int r) {
    /** The box that a step shows. Not for the first and last steps of a phase. */
    static Box at(Frame frame, int m) {
        Step step = frame.step();
        if (step instanceof Step.Compare compare) {
            return new Box(compare.shift(), compare.shift(), compare.text() + (compare.equal() ? 1 : 0));
        } else if (step instanceof Step.Match match) {
            return new Box(match.shift(), match.shift(), match.shift() + m);
        }
        Step.Entry entry = (Step.Entry) step;
        int i = entry.column();
        if (entry.topic() != ZMatcher.Move.VALUE) {
            return of(entry);
        } else if (frame.previous() instanceof Step.Entry before && before.topic() == ZMatcher.Move.INSIDE) {
            return of(before);
        }
        // P's first value is given, and opens no box.
        return new Box(i, i, frame.building() && i == 0 ? 0 : i + entry.value());
    }

    /** From the step that names a position's case. */
    static Box of(Step.Entry decision) {
        return new Box(decision.column(), decision.row(), decision.value());
    }

    /** The index in P of the character that i is a copy of. */
    int twin() {
        return i - l;
    }

    /** How many characters the box holds from i on. */
    int remaining() {
        return Math.max(0, r - i);
    }

    boolean covers(int index) {
        return index >= l && index < r;
    }
}
