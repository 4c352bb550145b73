package needlework.algorithm.rabinkarp;

import java.util.function.IntUnaryOperator;

/** Strings as numbers in base d, modulo q. Every factor is below 2³¹, so no product leaves a long. */
public record Hashing(int d, int q) {
    /** One step of Horner's rule: the hash of a string with one more digit at its end. */
    public int append(int t, int digit) {
        return (int) (((long) d * t + digit) % q);
    }

    /** The hash of the next window, where h is the weight of a window's first digit. */
    public int roll(int t, int leaving, int entering, int h) {
        long rest = t - (long) leaving * h % q;
        // Java's % keeps the sign of a negative number; floorMod gives 0..q − 1.
        return Math.floorMod(d * rest + entering, q);
    }

    /** dᵏ mod q. */
    public int power(int k) {
        int h = 1;
        for (int i = 0; i < k; i++) {
            h = append(h, 0);
        }
        return h;
    }

    /** The hash of the digits from {@code from} up to but not including {@code to}. */
    public int of(IntUnaryOperator digits, int from, int to) {
        int t = 0;
        for (int i = from; i < to; i++) {
            t = append(t, digits.applyAsInt(i));
        }
        return t;
    }
}
