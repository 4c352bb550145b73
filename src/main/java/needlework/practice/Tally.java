package needlework.practice;

import needlework.text.Numbers;

/** First attempts: how many were right, and how many were made. */
public record Tally(long right, long asked) {
    public static final Tally NONE = new Tally(0, 0);

    public static Tally one(boolean right) {
        return new Tally(right ? 1 : 0, 1);
    }

    public Tally plus(Tally other) {
        return new Tally(right + other.right, asked + other.asked);
    }

    public String summary() {
        return asked == 0 ? "You answered no question." : "You had " + label() + " right at the first attempt.";
    }

    /** "3 of 5". */
    public String label() {
        return Numbers.grouped(right) + " of " + Numbers.grouped(asked);
    }
}
