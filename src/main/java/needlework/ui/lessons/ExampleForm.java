package needlework.ui.lessons;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import needlework.algorithm.Replay;
import needlework.algorithm.Stride;
import needlework.figure.Panel;
import needlework.lesson.Example;
import needlework.lesson.Given;
import needlework.lesson.Mode;
import needlework.lesson.Position;
import needlework.lesson.Setup;
import needlework.lesson.View;
import needlework.replay.Frame;
import needlework.teach.Level;
import needlework.text.BadInput;
import needlework.ui.Slots;
import needlework.ui.Workbench;
import needlework.ui.input.VisibleField;
import needlework.ui.look.Controls;
import needlework.ui.model.Job;
import needlework.ui.model.PanelChoice;

/** The card that edits one example's words and view. Nothing changes until Apply. */
final class ExampleForm {
    private final Workbench bench;
    private final Slots slots;
    private final int index;
    private final Example example;
    private final VisibleField title = new VisibleField(typed -> {});
    private final VisibleField watch = new VisibleField(typed -> {});
    private final TextArea note = new TextArea();
    private final TextField from = new TextField();
    private final TextField until = new TextField();
    private final ObjectProperty<Stride> stride;
    private final ObjectProperty<Mode> mode;
    private final CheckBox input = new CheckBox("Replace its input with the one in the window");
    private final Map<String, CheckBox> panels = new LinkedHashMap<>();
    private final Label fault = Controls.paragraph("", "fault");

    ExampleForm(Workbench bench, Slots slots, int index) {
        this.bench = bench;
        this.slots = slots;
        this.index = index;
        this.example = bench.lesson().examples().get(index);
        this.stride = new SimpleObjectProperty<>(example.view().stride());
        this.mode = new SimpleObjectProperty<>(example.view().mode());
    }

    void open() {
        Stream.of(title, watch).forEach(field -> field.getStyleClass().remove("mono"));
        title.setId("example-title");
        title.show(example.title());
        watch.show(example.watch());
        watch.setPromptText("one line, shown above the figures");
        note.setId("example-note");
        note.setText(example.note());
        note.setPromptText("for you alone: it never shows on the presenting screen");
        note.setPrefRowCount(3);
        note.setWrapText(true);
        from.setId("example-from");
        until.setId("example-until");

        GridPane form = new GridPane();
        form.getStyleClass().add("form");
        form.addRow(0, Controls.caption("Title", title), title);
        form.addRow(1, Controls.caption("Watch for", watch), watch);
        form.addRow(2, Controls.caption("Note", note), note);
        form.addRow(
                3, Controls.caption("From", from), position(from, example.view().from(), "the start"));
        form.addRow(
                4,
                Controls.caption("Until", until),
                position(until, example.view().until(), "the end"));
        form.addRow(
                5,
                Controls.label("Shown as", "muted"),
                Controls.bar(
                        Controls.chooser("Mode", mode, List.of(Mode.values()), Controls::title),
                        Controls.chooser("Stride", stride, List.of(Stride.values()), Stride::label)));
        form.addRow(6, Controls.label("Panels", "muted"), panelBoxes());
        form.add(input, 1, 7);
        GridPane.setHgrow(title, Priority.ALWAYS);

        Button apply = Controls.button("Apply", this::apply);
        apply.getStyleClass().add("accent");
        Stream.of(title, watch, from, until).forEach(field -> field.setOnAction(event -> apply.fire()));
        Controls.show(fault, false);
        VBox card = new VBox(
                10,
                form,
                fault,
                Controls.bar(Controls.spring(), Controls.button("Cancel", slots.flyouts()::close), apply));
        card.setStyle("-fx-pref-width: 46em");
        slots.flyouts().centred("Example " + (index + 1), card, title);
    }

    private Node position(TextField field, Optional<Position> position, String unset) {
        field.setText(position.map(Position::toString).orElse(""));
        field.setPromptText(unset + "; or such as search:match:1");
        HBox.setHgrow(field, Priority.ALWAYS);
        Frame frame = bench.player().moment().getValue().frame();
        Button here = Controls.button(
                "The step on show", () -> field.setText(Position.of(frame).toString()));
        here.setDisable(index != bench.lesson().index().get());
        return Controls.bar(field, here);
    }

    private Node panelBoxes() {
        Replay shown = bench.player().replay().getValue();
        Replay like = shown.run().algorithm().equals(example.algorithm())
                ? shown
                : example.algorithm()
                        .samples()
                        .practice(new Random(0), Level.EASY)
                        .prepare()
                        .record();
        FlowPane boxes = new FlowPane(14, 8);
        for (Panel panel : like.at(0).panels()) {
            CheckBox box = new CheckBox(PanelChoice.name(panel));
            List<String> ids = example.view().panels();
            box.setSelected(ids.isEmpty() ? panel.place() != Panel.Place.EXTRA : ids.contains(panel.id()));
            box.setUserData(box.isSelected());
            panels.put(panel.id(), box);
            boxes.getChildren().add(box);
        }
        return boxes;
    }

    private void apply() {
        boolean untouched =
                panels.values().stream().allMatch(box -> box.getUserData().equals(box.isSelected()));
        List<String> ids = untouched
                ? example.view().panels()
                : panels.entrySet().stream()
                        .filter(entry -> entry.getValue().isSelected())
                        .map(Map.Entry::getKey)
                        .toList();
        try {
            Optional<Setup> fresh = input.isSelected() ? Views.capture(bench) : Optional.empty();
            Example changed = new Example(
                    example.id(),
                    title.value(),
                    watch.value(),
                    note.getText(),
                    fresh.map(setup -> setup.request().algorithm()).orElse(example.algorithm()),
                    fresh.map(setup -> Given.of(setup, example.notation())).orElse(example.given()),
                    new View(
                            read(from),
                            read(until),
                            stride.get(),
                            mode.get(),
                            ids,
                            example.view().lanes()));
            if (changed.view().equals(example.view()) && fresh.isEmpty()) {
                keep(changed);
                return;
            }
            new Job("example")
                    .start(
                            progress -> {
                                changed.check();
                                return changed;
                            },
                            this::keep,
                            this::refuse);
        } catch (BadInput bad) {
            refuse(bad);
        }
    }

    private void keep(Example changed) {
        if (fault.getScene() != null) {
            bench.lesson().set(index, changed);
            slots.flyouts().close();
        }
    }

    private void refuse(BadInput bad) {
        fault.setText(bad.getMessage());
        Controls.show(fault, true);
    }

    private static Optional<Position> read(TextField field) {
        return field.getText().isBlank() ? Optional.empty() : Optional.of(Position.parse(field.getText()));
    }
}
