package needlework.lesson;

import java.util.List;
import java.util.Optional;
import needlework.algorithm.Stride;

/**
 * How an example is shown.
 *
 * @param from where it opens
 * @param until where the lesson moves on
 * @param panels the ids of the panels to show; empty for all
 */
public record View(Optional<Position> from, Optional<Position> until, Stride stride, Mode mode, List<String> panels) {
    public static final View PLAIN = new View(Optional.empty(), Optional.empty(), Stride.STEP, Mode.TRACE, List.of());

    public View {
        panels = List.copyOf(panels);
    }
}
