package needlework.figure;

/**
 * A shape in a figure.
 *
 * @param key the same in two frames if the shape should glide from one to the other; empty if it never moves
 * @param ref what the shape stands for, for hover and click
 */
public record Mark(Shape shape, Role role, String key, Ref ref, double opacity) {

    public Mark with(Shape other, double otherOpacity) {
        return new Mark(other, role, key, ref, otherOpacity);
    }
}
