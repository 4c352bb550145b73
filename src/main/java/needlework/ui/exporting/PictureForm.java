package needlework.ui.exporting;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import needlework.export.Export;
import needlework.export.Format;
import needlework.export.Framing;
import needlework.export.Picture;
import needlework.figure.Palette;
import needlework.text.Numbers;
import needlework.ui.Workbench;

/** The step that is on screen, as one picture. */
final class PictureForm extends ExportForm {
    private final Property<List<String>> figures;
    private final Property<Format> format;
    private final Property<Palette> theme;
    private final Property<Double> scale;

    PictureForm(Workbench bench) {
        super(bench);
        figures = figures(Shown.ids(bench));
        format = remembered(
                "picture",
                "Format",
                List.of(Format.PNG, Format.SVG, Format.PDF, Format.TEX),
                Format.PNG,
                each -> each == Format.TEX ? "TikZ for LaTeX" : each.name());
        theme = theme();
        scale = scale(Format.PNG);
        onlyWhile("Scale", format.map(Format::pixels));
    }

    @Override
    String title() {
        return "Export step " + Numbers.grouped(moment.number());
    }

    @Override
    Supplier<ExportPlan> plan() {
        Framing framing = new Framing(figures.getValue(), Optional.empty(), theme.getValue());
        Export export = new Export(
                replay(),
                framing,
                format.getValue(),
                Export.Settings.standard(format.getValue()).scaled(scale.getValue()));
        String figure = framing.figures().size() == 1 ? framing.figures().get(0) + "-" : "";
        String name = fileName(figure + "step-" + moment.number(), export.format());
        return () -> {
            Picture picture = framing.still(moment);
            String summary = switch (export.format()) {
                case PNG, GIF -> pixels(picture, export.settings().scale()) + ".";
                case SVG, PDF -> "Sharp at any size, with text that can be selected.";
                case TEX -> "A file for pdflatex. Its tikzpicture can be pasted into notes.";
            };
            return new ExportPlan(
                    summary,
                    1,
                    page -> picture,
                    List.of(new ExportPlan.Output("Save the picture", name, progress -> export.step(moment.number()))));
        };
    }
}
