package needlework.ui;

import java.util.List;
import needlework.ui.help.Help;
import needlework.ui.input.ExamplePicker;

/** Everything that plugs into the window, in the order of its buttons and menu entries. */
final class Features {
    private Features() {}

    static List<Feature> all() {
        return List.of(new ExamplePicker(), new Help());
    }
}
