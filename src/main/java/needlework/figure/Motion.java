package needlework.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The way from one figure to the next. It has no state, so an animation cut short leaves nothing behind. */
public final class Motion {
    private Motion() {}

    /** The picture at a progress from 0 to 1: shapes with the same key glide, and the others fade out or in. */
    public static Figure between(Figure from, Figure to, double progress) {
        if (progress >= 1) {
            return to;
        }
        double eased = 1 - Math.pow(1 - progress, 3);
        Map<String, Mark> leaving = new LinkedHashMap<>();
        from.marks().stream().filter(mark -> !mark.key().isEmpty()).forEach(mark -> leaving.put(mark.key(), mark));
        List<Mark> staying = new ArrayList<>();
        for (Mark mark : to.marks()) {
            Mark earlier = leaving.remove(mark.key());
            if (mark.key().isEmpty()) {
                staying.add(mark);
            } else if (earlier == null) {
                staying.add(mark.with(mark.shape(), mark.opacity() * eased));
            } else {
                double opacity = earlier.opacity() + (mark.opacity() - earlier.opacity()) * eased;
                staying.add(mark.with(mark.shape().from(earlier.shape(), eased), opacity));
            }
        }
        List<Mark> marks = new ArrayList<>();
        if (eased < 0.5) {
            leaving.values().forEach(mark -> marks.add(mark.with(mark.shape(), mark.opacity() * (1 - 2 * eased))));
        }
        marks.addAll(staying);
        return new Figure(marks, to.columns(), to.rows());
    }
}
