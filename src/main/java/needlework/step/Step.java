package needlework.step;

/** One thing that an algorithm did. */
public sealed interface Step {
    Event event();

    /** Nothing has happened yet. */
    record Start() implements Step {
        @Override
        public Event event() {
            return Kind.START;
        }
    }

    /** One character was tested against another. In preprocessing, {@code text} indexes the string P is held under. {@code lane} is the number of the pattern, where there are several. */
    record Compare(int text, int pattern, boolean equal, int lane) implements Step {
        public Compare(int text, int pattern, boolean equal) {
            this(text, pattern, equal, 0);
        }

        @Override
        public Event event() {
            return Kind.COMPARE;
        }

        public int shift() {
            return text - pattern;
        }
    }

    /** The template slid. */
    record Shift(int from, int to) implements Step {
        @Override
        public Event event() {
            return Kind.SHIFT;
        }
    }

    /** A window's hash was found. {@code lane} tells hashes apart where several roll side by side. */
    record Hash(int shift, int value, int lane) implements Step {
        @Override
        public Event event() {
            return Kind.HASH;
        }
    }

    /** Reading the text character at index {@code text} changed the state. */
    record Transition(int text, int from, int to) implements Step {
        @Override
        public Event event() {
            return Kind.TRANSITION;
        }
    }

    /** A failure link was followed; {@code text} is the index of the character to be tried next. */
    record Fallback(int text, int from, int to) implements Step {
        @Override
        public Event event() {
            return Kind.FALLBACK;
        }
    }

    /** An occurrence of the pattern with that number. */
    record Match(int shift, int pattern) implements Step {
        @Override
        public Event event() {
            return Kind.MATCH;
        }
    }

    /** The hashes agreed but the strings did not. */
    record Spurious(int shift, int pattern) implements Step {
        @Override
        public Event event() {
            return Kind.SPURIOUS;
        }
    }

    /** A table entry, or another event of the algorithm's own. The topic says what the numbers mean. */
    record Entry(Topic topic, int row, int column, int value) implements Step {
        @Override
        public Event event() {
            return topic;
        }
    }

    /** Preprocessing is over. This is its last step. */
    record Ready() implements Step {
        @Override
        public Event event() {
            return Kind.READY;
        }
    }

    /** The search is over. */
    record Done() implements Step {
        @Override
        public Event event() {
            return Kind.DONE;
        }
    }

    /** The step that a {@link Sink} was told of. */
    static Step of(Event event, int a, int b, int c) {
        if (event instanceof Topic topic) {
            return new Entry(topic, a, b, c);
        }
        return switch ((Kind) event) {
            case START -> new Start();
            case COMPARE -> new Compare(a, b, (c & 1) != 0, c >> 1);
            case SHIFT -> new Shift(a, b);
            case HASH -> new Hash(a, b, c);
            case TRANSITION -> new Transition(a, b, c);
            case FALLBACK -> new Fallback(a, b, c);
            case MATCH -> new Match(a, b);
            case SPURIOUS -> new Spurious(a, b);
            case READY -> new Ready();
            case DONE -> new Done();
        };
    }
}
