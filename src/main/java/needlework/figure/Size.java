package needlework.figure;

/** A width and a height. */
public record Size(double width, double height) {}
