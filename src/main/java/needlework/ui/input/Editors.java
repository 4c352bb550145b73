package needlework.ui.input;

import needlework.algorithm.Algorithm;
import needlework.ui.Slots;
import needlework.ui.Workbench;

/** Which editor serves which sort of input. */
final class Editors {
    private Editors() {}

    static Editor of(Algorithm.Input input, Workbench bench, Slots slots) {
        return new PatternEditor(bench, slots);
    }
}
