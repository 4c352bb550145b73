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
    public int slot() {
        return ordinal();
    }
}
