package needlework.algorithm;

import needlework.replay.Trace;

/** A run with its recorded steps. */
public record Replay(Run run, Trace trace) {
    public Moment at(int step) {
        return new Moment(run, trace, trace.frameAt(step));
    }
}
