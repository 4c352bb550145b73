package needlework.figure;

import java.util.function.Function;

/** A picture that can be laid out for any room. */
public interface Drawing {
    Figure draw(Viewport viewport);

    /** The room in which it reads comfortably. It must not change from step to step, or the panels would jump. */
    Size natural();

    static Drawing of(Size natural, Function<Viewport, Figure> layout) {
        return new Drawing() {
            @Override
            public Figure draw(Viewport viewport) {
                return layout.apply(viewport);
            }

            @Override
            public Size natural() {
                return natural;
            }
        };
    }
}
