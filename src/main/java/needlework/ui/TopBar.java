package needlework.ui;

import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import needlework.algorithm.Algorithm;
import needlework.algorithm.Catalogue;
import needlework.lesson.Mode;
import needlework.ui.look.Controls;
import needlework.ui.model.Draft;

/** The algorithms on the left, the modes in the middle, and the features' buttons on the right. */
final class TopBar extends HBox {
    TopBar(Workbench bench, Set<Mode> modes, HBox tools) {
        HBox algorithms = Controls.bar();
        algorithms.getStyleClass().add("tight");
        ObservableValue<Algorithm> chosen = bench.draft().map(Draft::algorithm);
        Consumer<Algorithm> choose = algorithm -> bench.edit(draft -> draft.with(algorithm));
        for (Algorithm algorithm : Catalogue.textbook()) {
            ToggleButton button = Controls.oneOf(algorithm.name(), algorithm, chosen, choose);
            button.setTooltip(new Tooltip(algorithm.summary()));
            algorithms.getChildren().add(button);
        }
        algorithms.getChildren().add(more(chosen, choose));

        HBox tabs = Controls.bar();
        tabs.getStyleClass().add("tight");
        for (Mode mode : modes.size() > 1 ? modes : Set.<Mode>of()) {
            ToggleButton tab = Controls.oneOf(Controls.title(mode), mode, bench.mode(), bench.mode()::set);
            tab.getStyleClass().add("mode");
            tabs.getChildren().add(tab);
        }
        tools.setMinWidth(USE_PREF_SIZE);
        getStyleClass().add("bar");
        getChildren().addAll(algorithms, Controls.spring(), tabs, Controls.spring(), tools);
    }

    private static MenuButton more(ObservableValue<Algorithm> chosen, Consumer<Algorithm> choose) {
        MenuButton more = new MenuButton();
        more.setId("more");
        more.setAccessibleText("More algorithms");
        Catalogue.all().stream()
                .filter(algorithm -> !Catalogue.textbook().contains(algorithm))
                .forEach(algorithm ->
                        more.getItems().add(Controls.radioItem(algorithm.name(), algorithm, chosen, choose)));
        chosen.subscribe(algorithm -> {
            boolean here = !Catalogue.textbook().contains(algorithm);
            more.setText(here ? algorithm.name() : "More");
            Controls.style(more, "chosen", here);
        });
        return more;
    }
}
