package needlework.algorithm;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;

/** Supplies {@code @ForAll("texts")} and {@code @ForAll("patterns")} to the property tests that extend it. */
public abstract class Inputs {
    @Provide
    protected Arbitrary<String> texts() {
        return Oracle.strings(0, 40);
    }

    @Provide
    protected Arbitrary<String> patterns() {
        return Oracle.strings(1, 8);
    }
}
