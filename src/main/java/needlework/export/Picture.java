package needlework.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import needlework.figure.Figure;
import needlework.figure.Painter;
import needlework.figure.Palette;
import needlework.figure.Rect;
import needlework.figure.Size;
import needlework.figure.Surface;
import needlework.figure.Tone;

/** A figure on a sheet of its own: all that a file format needs to know. */
public record Picture(Figure figure, Size size, Palette palette, Tone background) {
    public Rendered png(double scale) throws IOException {
        Typesetter typesetter = new Typesetter();
        return new Rendered(Raster.png(this, scale, typesetter), notes(typesetter));
    }

    /** What the user should know, once that typesetter has set this picture. */
    List<String> notes(Typesetter typesetter) {
        List<String> notes = new ArrayList<>(typesetter.notes());
        if (figure.columns().scrolls() || figure.rows().scrolls()) {
            notes.add("The figure is too large to show whole, so this is the part that the step is about.");
        }
        return notes;
    }

    void paint(Surface surface) {
        surface.fillBox(new Rect(0, 0, size.width(), size.height()), 0, new Surface.Ink(palette.rgb(background), 1));
        new Painter(surface, palette).paint(figure);
    }

    Picture showing(Figure other) {
        return new Picture(other, size, palette, background);
    }
}
