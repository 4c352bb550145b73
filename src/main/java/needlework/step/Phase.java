package needlework.step;

/** A run first studies the pattern, then searches the text. */
public enum Phase {
    PREPROCESS,
    SEARCH
}
