package needlework.algorithm.rabinkarp;

/** The sentences for the arithmetic of a rolling hash. */
public record HashSentences(Rolling rolling) {
    public String power(int k) {
        Hashing hashing = rolling.hashing();
        String h = rolling.letters().h();
        int m = rolling.m();
        if (k == 0) {
            return m == 1
                    ? "A window has just one digit, which weighs 1, so " + h + " = 1."
                    : "First find " + h + ", the weight of the first of " + m
                            + " digits; rolling will need it to drop that digit. The last weighs 1.";
        }
        String sum = hashing.d() + " · " + hashing.power(k - 1) + " mod " + hashing.q() + " = " + hashing.power(k);
        return "The digit before it weighs " + hashing.d() + " times as much: " + sum + "."
                + (k == m - 1 ? " That is the first digit, so " + h + " = " + rolling.h() + "." : "");
    }

    /** {@code whose} names the string, such as "P" or "the first window". */
    public String horner(int j, String whose) {
        String digit = rolling.digits().say(j);
        String result = rolling.letters().t() + " = " + rolling.prefix(j + 1);
        String mod = "mod " + rolling.hashing().q();
        String sentence = j == 0
                ? "Hash " + whose + " digit by digit, by Horner’s rule. It begins with " + digit + ", and " + mod
                        + " that gives " + result + "."
                : "Multiply " + rolling.prefix(j) + " by " + rolling.hashing().d() + " to make room, and add " + digit
                        + "; " + mod + " that gives " + result + ".";
        return sentence + (j == rolling.m() - 1 ? " That is the hash of " + whose + "." : "");
    }

    /** The roll to shift s, without a full stop. */
    public String roll(int s) {
        Digits digits = rolling.digits();
        return "Drop " + digits.say(s - 1) + " and take in " + digits.say(s + rolling.m() - 1) + ": "
                + rolling.letters().t() + " rolls from " + rolling.at(s - 1) + " to " + rolling.at(s);
    }

    /** A sentence, with a space before it, on the negative number in the roll to shift s; empty if there is none. */
    public String negative(int s) {
        return rolling.rolled(s).signum() < 0
                ? " The sum was negative, so " + rolling.hashing().q() + " is added until it is not."
                : "";
    }
}
