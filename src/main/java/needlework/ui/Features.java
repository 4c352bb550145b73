package needlework.ui;

import java.util.List;
import needlework.ui.compare.Comparing;
import needlework.ui.exporting.Exporting;
import needlework.ui.files.OpenFiles;
import needlework.ui.help.Help;
import needlework.ui.input.ExamplePicker;
import needlework.ui.lessons.Lessons;
import needlework.ui.navigate.Navigation;
import needlework.ui.practice.Practice;
import needlework.ui.present.Presenting;
import needlework.ui.why.AskWhy;

/** Everything that plugs into the window, in the order of its buttons and menu entries. */
final class Features {
    private Features() {}

    static List<Feature> all() {
        return List.of(
                new OpenFiles(),
                new ExamplePicker(),
                new Navigation(),
                new Exporting(),
                new Presenting(),
                new Lessons(),
                new AskWhy(),
                new Comparing(),
                new Practice(),
                new Help());
    }
}
