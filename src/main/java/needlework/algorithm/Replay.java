package needlework.algorithm;

import needlework.replay.Bisection;
import needlework.replay.Trace;

/** A run with its recorded steps. */
public record Replay(Run run, Trace trace) {
    public Moment at(int step) {
        return new Moment(run, trace, trace.frameAt(step));
    }

    /** The step at which the search reaches an index of the text; the last step if it never does. */
    public int stepReaching(int index) {
        return Bisection.first(
                trace.searchStart() + 1, trace.last(), k -> run.tracker().position(trace.stepAt(k)) >= index);
    }
}
