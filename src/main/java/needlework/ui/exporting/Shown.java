package needlework.ui.exporting;

import java.util.List;
import needlework.figure.Panel;
import needlework.ui.Workbench;

/** The panels that the window has on its board. */
final class Shown {
    private Shown() {}

    static List<String> ids(Workbench bench) {
        return bench.panels().among(bench.player().moment().getValue().panels()).stream()
                .map(Panel::id)
                .toList();
    }
}
