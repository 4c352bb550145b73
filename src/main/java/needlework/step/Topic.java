package needlework.step;

/** An event of one algorithm's own, such as "an entry of π". Each algorithm lists its topics in one enum. */
public non-sealed interface Topic extends Event {
    /** The most constants that such an enum may have. */
    int MOST = 14;

    int ordinal();

    @Override
    default int slot() {
        return Kind.COUNT + ordinal();
    }
}
