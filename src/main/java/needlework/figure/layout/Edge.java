package needlework.figure.layout;

import needlework.figure.Cell;
import needlework.figure.Ref;
import needlework.figure.Role;
import needlework.figure.Shape;

/**
 * An edge of a state diagram.
 *
 * @param shown false for an edge that is yet to be added; it keeps its place, so the others never move
 */
public record Edge(int from, int to, String label, Role role, Ref ref, boolean shown) {
    /** The label, on a patch that keeps other lines from running through it. */
    Cell lettering() {
        return new Cell(label, role == Role.FOCUS ? role : Role.PLAIN, Shape.Form.PATCH, ref);
    }
}
