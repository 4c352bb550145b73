package needlework.teach;

/** A known way to go wrong, and the answer that it really gives on this input. */
public record Mistake(long answer, String diagnosis) {}
