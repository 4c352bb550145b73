package needlework.figure.layout;

import needlework.figure.Ref;
import needlework.figure.Role;

/**
 * An edge of a state diagram.
 *
 * @param shown false for an edge that is yet to be added; it keeps its place, so the others never move
 */
public record Edge(int from, int to, String label, Role role, Ref ref, boolean shown) {}
