package needlework.ui.input;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import needlework.text.Numbers;
import needlework.text.Text;
import needlework.ui.Slots;
import needlework.ui.Workbench;
import needlework.ui.look.Controls;
import needlework.ui.look.Icon;
import needlework.ui.model.TextSource;

/** The text: a field while it is short and typed, and otherwise a line that says what is held. */
public final class TextBox extends StackPane {
    private final VisibleField field;
    private final Label held = new Label();
    private final HBox heldRow;

    public TextBox(Workbench bench, Slots slots) {
        field = new VisibleField(typed -> bench.edit(draft -> draft.with(new TextSource.Typed(typed))));
        field.setId("text");
        field.setAccessibleText("Text");
        field.setPromptText("the text T");
        field.beforePaste(whole -> {
            if (whole.length() > TextSource.LONGEST_TYPED) {
                bench.edit(draft -> draft.with(TextSource.of("Pasted text", Text.of(whole))));
            }
            return whole.length() > TextSource.LONGEST_TYPED;
        });
        Button clear = Controls.iconButton(
                Icon.CLOSE, "Type a text instead", () -> bench.edit(draft -> draft.with(new TextSource.Typed(""))));
        heldRow = Controls.bar(held, clear);
        HBox.setHgrow(this, Priority.ALWAYS);
        setMinWidth(140);
        setPrefWidth(420);
    }

    public void show(TextSource source) {
        Node wanted = source instanceof TextSource.Typed ? field : heldRow;
        if (source instanceof TextSource.Typed typed) {
            field.show(typed.typed());
        } else {
            held.setText(Numbers.count(source.text().length(), "character"));
        }
        if (!getChildren().contains(wanted)) {
            getChildren().setAll(wanted);
        }
    }

    /** The control that is showing. */
    public Node control() {
        return getChildren().contains(field) ? field : heldRow;
    }
}
