package needlework.algorithm.rabinkarp;

import java.util.function.IntUnaryOperator;
import needlework.step.Steps;
import needlework.step.Topic;

/** The two loops of Rabin–Karp's preprocessing. {@code row} goes into each step, to say whose it is. */
public final class Horner {
    private Horner() {}

    /** h = d^(m−1) mod q, the weight of the first of m digits. */
    public static int weight(Hashing hashing, int m, Topic topic, int row, Steps steps) {
        int h = 1;
        steps.entry(topic, row, 0, h);
        for (int k = 1; k < m; k++) {
            h = hashing.append(h, 0);
            steps.entry(topic, row, k, h);
        }
        return h;
    }

    /** The hash of the first m digits, by Horner's rule. */
    public static int hash(Hashing hashing, IntUnaryOperator digits, int m, Topic topic, int row, Steps steps) {
        int t = 0;
        for (int j = 0; j < m; j++) {
            t = hashing.append(t, digits.applyAsInt(j));
            steps.entry(topic, row, j, t);
        }
        return t;
    }
}
