package needlework.step;

/** An algorithm, set up on one input. Each call does the work afresh, so a matcher can be run again, from any thread. */
public interface Matcher {
    /** Studies the pattern. */
    default void preprocess(Steps steps) {}

    void search(Steps steps);
}
