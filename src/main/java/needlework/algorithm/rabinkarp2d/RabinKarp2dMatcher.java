package needlework.algorithm.rabinkarp2d;

import needlework.algorithm.rabinkarp.Hashing;
import needlework.algorithm.rabinkarp.Horner;
import needlework.step.Matcher;
import needlework.step.Steps;

/**
 * Finds an m₁ × m₂ pattern in an n₁ × n₂ text. Each column of T keeps the hash c of m₁ of its characters, which rolls
 * down. A window's hash t reads m₂ column hashes as digits in base D = d^m₁, and rolls across; so t is the hash of the
 * window read column by column. Θ(m₁m₂) preprocessing, Θ(n₁n₂) hashing, and up to m₁m₂ comparisons for each hit.
 *
 * <p>With a = 0, b = 1, d = 2 and q = 13, the columns of ab/ba hash to 1 and 2, and the whole to 1 · 4 + 2 = 6. In
 * abab/baba/abab the windows hash to 6, 9, 6 and then 9, 6, 9: three hits, all valid.
 */
final class RabinKarp2dMatcher implements Matcher {
    private final Block T;
    private final Block P;
    private final int[] value;
    private final Hashing down;
    private final Start start;

    /** What preprocessing finds. h is the weight of a column's top character, and H that of a window's first column. */
    record Start(int h, Hashing across, int H, int p) {}

    RabinKarp2dMatcher(Block text, Block pattern, int[] value, Hashing hashing) {
        this.T = text;
        this.P = pattern;
        this.value = value;
        this.down = hashing;
        this.start = prepare(new Steps());
    }

    @Override
    public void preprocess(Steps steps) {
        prepare(steps);
    }

    private Start prepare(Steps steps) {
        int[] c = new int[P.columns()];
        for (int j = 0; j < P.columns(); j++) {
            for (int i = 0; i < P.rows(); i++) {
                c[j] = down.append(c[j], value[P.rank(i, j)]);
                steps.entry(GridTopic.PATTERN_COLUMN, i, j, c[j]);
            }
        }
        int h = Horner.weight(down, P.rows(), GridTopic.POWER, 0, steps);
        Hashing across = new Hashing(down.append(h, 0), down.q());
        steps.entry(GridTopic.RADIX, 0, 0, across.d());
        int p = Horner.hash(across, j -> c[j], P.columns(), GridTopic.PATTERN_HASH, 0, steps);
        int H = Horner.weight(across, P.columns(), GridTopic.COLUMN_POWER, 0, steps);
        return new Start(h, across, H, p);
    }

    @Override
    public void search(Steps steps) {
        int m1 = P.rows();
        int m2 = P.columns();
        if (m2 > T.columns()) {
            return;
        }
        Hashing across = start.across();
        int[] c = new int[T.columns()];
        for (int i = 0; i <= T.rows() - m1; i++) {
            int t = 0;
            for (int j = 0; j < T.columns(); j++) {
                c[j] = i == 0
                        ? firstHash(j)
                        : down.roll(c[j], value[T.rank(i - 1, j)], value[T.rank(i + m1 - 1, j)], start.h());
                steps.entry(GridTopic.COLUMN_HASH, i, j, c[j]);
                t = j < m2 ? across.append(t, c[j]) : across.roll(t, c[j - m2], c[j], start.H());
                if (j >= m2 - 1) {
                    test(i, j - m2 + 1, t, steps);
                }
            }
        }
    }

    private int firstHash(int column) {
        return down.of(i -> value[T.rank(i, column)], 0, P.rows());
    }

    private void test(int row, int column, int hash, Steps steps) {
        int s = T.index(row, column);
        steps.hash(s, hash);
        if (hash == start.p()) {
            steps.entry(GridTopic.HIT, row, column, hash);
            if (isValid(row, column, steps)) {
                steps.match(s);
            } else {
                steps.spurious(s, 0);
            }
        }
    }

    private boolean isValid(int row, int column, Steps steps) {
        for (int i = 0; i < P.rows(); i++) {
            for (int j = 0; j < P.columns(); j++) {
                boolean equal = T.rank(row + i, column + j) == P.rank(i, j);
                if (!steps.compare(T.index(row + i, column + j), P.index(i, j), equal)) {
                    return false;
                }
            }
        }
        return true;
    }

    Start start() {
        return start;
    }
}
