package needlework.algorithm.automaton;

import needlework.step.Matcher;
import needlework.step.Steps;

/**
 * The search by a student's δ, held against the right one. An occurrence counts only if both tables reach the accepting
 * state; where just one does, the step says which.
 */
final class TableMatcher implements Matcher {
    private final int m;
    private final int[] given;
    private final int[] right;

    /** {@code given} and {@code right} have each table's state after each character of the text. */
    TableMatcher(int m, int[] given, int[] right) {
        this.m = m;
        this.given = given;
        this.right = right;
    }

    @Override
    public void search(Steps steps) {
        for (int i = 0; i < given.length; i++) {
            int q = given[i];
            steps.transition(i, i == 0 ? 0 : given[i - 1], q);
            if (q == m && right[i] == m) {
                steps.match(i + 1 - m);
            } else if (q == m || right[i] == m) {
                steps.entry(q == m ? AutomatonTopic.FALSE_MATCH : AutomatonTopic.MISSED_MATCH, i, 0, q);
            }
        }
    }
}
