package needlework.algorithm;

import needlework.replay.Trace;

/** A run with its recorded steps. */
public record Replay(Run run, Trace trace) {
    public Moment at(int step) {
        return new Moment(run, trace, trace.frameAt(step));
    }

    /** The step at which the search reaches an index of the text; the last step if it never does. */
    public int stepReaching(int index) {
        int low = Math.min(trace.last(), trace.searchStart() + 1);
        int high = trace.last();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (run.tracker().position(trace.stepAt(middle)) < index) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
