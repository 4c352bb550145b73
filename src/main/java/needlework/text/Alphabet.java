package needlework.text;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Σ: distinct characters in a fixed order. A character's place in that order, from 0, is its rank. */
public final class Alphabet {
    private final int[] symbols;
    private final int[] rankOf;

    private Alphabet(int[] symbols) {
        this.symbols = symbols;
        this.rankOf = new int[Arrays.stream(symbols).max().orElse(-1) + 1];
        Arrays.fill(rankOf, -1);
        for (int rank = 0; rank < symbols.length; rank++) {
            if (rankOf[symbols[rank]] >= 0) {
                throw new BadInput(
                        "alphabet",
                        "The alphabet lists “" + Symbols.visible(symbols[rank]) + "” twice; list each character once.");
            }
            rankOf[symbols[rank]] = rank;
        }
    }

    /** A set of symbols, in code-point order. */
    public static Alphabet inOrder(BitSet symbols) {
        return new Alphabet(symbols.stream()
                .boxed()
                .sorted(Symbols::compare)
                .mapToInt(s -> s)
                .toArray());
    }

    /** Symbols in the order given. */
    public static Alphabet listed(int... symbols) {
        return new Alphabet(symbols.clone());
    }

    public int size() {
        return symbols.length;
    }

    public int symbol(int rank) {
        return symbols[rank];
    }

    /** The rank of a symbol, or −1 if it is not in Σ. */
    public int rank(int symbol) {
        return symbol < rankOf.length ? rankOf[symbol] : -1;
    }

    /** The character of a rank, as it is drawn. */
    public String show(int rank) {
        return Symbols.visible(symbols[rank]);
    }

    /** The characters themselves, in order. */
    public List<String> characters() {
        return Arrays.stream(symbols).mapToObj(Symbols::string).toList();
    }
}
