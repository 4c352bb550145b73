package needlework.step;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How often each event has happened, in each phase. Immutable. */
public final class Counts {
    private final long[] preprocess;
    private final long[] all;

    /**
     * @param preprocess by slot, the events of preprocessing
     * @param all by slot, the events of both phases together
     */
    public Counts(long[] preprocess, long[] all) {
        this.preprocess = preprocess.clone();
        this.all = all.clone();
    }

    public long of(Phase phase, Event event) {
        return phase == Phase.PREPROCESS ? preprocess(event) : search(event);
    }

    public long preprocess(Event event) {
        return preprocess[event.slot()];
    }

    public long search(Event event) {
        return all[event.slot()] - preprocess[event.slot()];
    }

    /** The number of steps, whatever their event. */
    public long steps() {
        return Arrays.stream(all).sum();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Counts counts
                && Arrays.equals(preprocess, counts.preprocess)
                && Arrays.equals(all, counts.all);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(all);
    }
}
