package needlework.step;

/** The events that algorithms have in common. {@link Step} says what each means. */
public enum Kind implements Event {
    START,
    COMPARE,
    SHIFT,
    HASH,
    TRANSITION,
    FALLBACK,
    MATCH,
    SPURIOUS,
    READY,
    DONE;

    static final int COUNT = 10;

    @Override
    @SuppressWarnings("EnumOrdinal") // A slot lives no longer than its run, so the order may change freely.
    public int slot() {
        return ordinal();
    }
}
