package needlework.teach;

import needlework.figure.Drawing;

/** The answer to a "why?": one or two sentences, and a small picture. */
public record Explanation(String title, String text, Drawing picture) {}
