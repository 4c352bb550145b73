package needlework.figure;

/** What a layout is to put in one place: a character, a table entry, a state. */
public record Cell(String text, Role role, Shape.Form form, Ref ref) {

    public Cell(String text, Role role) {
        this(text, role, Shape.Form.ROUNDED, Ref.NONE);
    }

    public Cell as(Shape.Form other) {
        return new Cell(text, role, other, ref);
    }

    public Cell of(Ref other) {
        return new Cell(text, role, form, other);
    }
}
