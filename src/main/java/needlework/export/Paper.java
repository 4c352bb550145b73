package needlework.export;

import needlework.figure.Size;

/** The sheets that a worksheet is printed on. */
public enum Paper {
    A4(595.28, 841.89),
    LETTER(612, 792);

    private final double widthInPoints;
    private final double heightInPoints;

    Paper(double widthInPoints, double heightInPoints) {
        this.widthInPoints = widthInPoints;
        this.heightInPoints = heightInPoints;
    }

    Size size() {
        return new Size(widthInPoints / Pdf.POINTS, heightInPoints / Pdf.POINTS);
    }
}
