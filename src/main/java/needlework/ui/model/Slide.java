package needlework.ui.model;

import java.util.List;
import needlework.algorithm.Moment;
import needlework.figure.Panel;

/** What a mode shows an audience: its panels, and the sentence that goes with them. */
public record Slide(List<Panel> panels, String sentence) {
    public static Slide of(Moment moment) {
        return new Slide(moment.panels(), moment.say());
    }
}
