package needlework.lesson;

/** What the window does with a problem. */
public enum Mode {
    TRACE,
    COMPARE,
    PRACTICE
}
