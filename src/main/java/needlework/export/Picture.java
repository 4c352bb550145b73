package needlework.export;

import needlework.figure.Figure;
import needlework.figure.Painter;
import needlework.figure.Palette;
import needlework.figure.Rect;
import needlework.figure.Size;
import needlework.figure.Surface;
import needlework.figure.Tone;

/** A figure on a sheet of its own: all that a file format needs to know. */
public record Picture(Figure figure, Size size, Palette palette, Tone background) {
    void paint(Surface surface) {
        surface.fillBox(new Rect(0, 0, size.width(), size.height()), 0, new Surface.Ink(palette.rgb(background), 1));
        new Painter(surface, palette).paint(figure);
    }

    Picture showing(Figure other) {
        return new Picture(other, size, palette, background);
    }
}
