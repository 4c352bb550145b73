package needlework.figure;

/** What a shape means. Layouts choose a role and never a colour, so one meaning looks the same in every panel. */
public enum Role {
    /** Nothing special. */
    PLAIN(Tone.CARD, Tone.BORDER, Tone.INK, Tone.INK, 1.1),
    /** Passed, empty or of little interest; also captions and minor edges. */
    FAINT(Tone.CARD, Tone.HAIRLINE, Tone.MUTED, Tone.MUTED, 1.1),
    /** Not there, or not looked at: a proposed template, an unread character, a failure link. Dashed. */
    GHOST(Tone.CARD, Tone.WIRE, Tone.MUTED, Tone.MUTED, 1.2),
    /** An automaton's state. */
    STATE(Tone.CARD, Tone.INK, Tone.INK, Tone.INK, 1.6),
    /** The main line: an automaton's spine, and its entries in δ. */
    STRONG(Tone.SHADE, Tone.BORDER, Tone.INK, Tone.INK, 1.1),
    /** Compared and found equal. */
    EQUAL(Tone.BLUE_FILL, Tone.BLUE, Tone.INK, Tone.BLUE, 2),
    /** Known to be equal without comparing. Dashed. */
    KNOWN(Tone.BLUE_TINT, Tone.BLUE, Tone.INK, Tone.BLUE, 1.8),
    MISMATCH(Tone.ORANGE_FILL, Tone.ORANGE, Tone.INK, Tone.ORANGE, 2.4),
    /** What this step is about. */
    FOCUS(Tone.AMBER_FILL, Tone.AMBER, Tone.INK, Tone.AMBER, 2.6),
    /** An occurrence. */
    MATCH(Tone.GREEN_FILL, Tone.GREEN, Tone.INK, Tone.GREEN, 2),
    /** The state that the machine is in. */
    CURRENT(Tone.BLUE, Tone.BLUE, Tone.ON_BLUE, Tone.BLUE, 1.6),
    /** A quiet backing, as behind the narration or a variable. */
    WELL(Tone.WELL, Tone.HAIRLINE, Tone.INK, Tone.INK, 1);

    private final Tone fill;
    private final Tone outline;
    private final Tone ink;
    private final Tone accent;
    private final double outlineWidth;

    Role(Tone fill, Tone outline, Tone ink, Tone accent, double outlineWidth) {
        this.fill = fill;
        this.outline = outline;
        this.ink = ink;
        this.accent = accent;
        this.outlineWidth = outlineWidth;
    }

    public Tone fill() {
        return fill;
    }

    public Tone outline() {
        return outline;
    }

    /** Text on this role's fill. */
    public Tone ink() {
        return ink;
    }

    /** Text that stands free, on the card. */
    public Tone accent() {
        return accent;
    }

    public double outlineWidth() {
        return outlineWidth;
    }

    public Tone wire() {
        return accent == Tone.MUTED ? Tone.WIRE : accent;
    }

    public double wireWidth() {
        return switch (this) {
            case FOCUS -> 3.2;
            case STRONG -> 2.4;
            case PLAIN -> 1.5;
            default -> Math.max(1.3, outlineWidth);
        };
    }

    public boolean dashed() {
        return this == KNOWN || this == GHOST;
    }
}
