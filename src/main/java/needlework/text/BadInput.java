package needlework.text;

/**
 * Input that cannot be used. The message is one line that names the cause and the mend, and reads well both beside a
 * field and on a terminal.
 */
public final class BadInput extends RuntimeException {
    public static final String TEXT = "text";
    public static final String PATTERN = "pattern";

    private final String field;

    public BadInput(String field, String message) {
        super(message);
        this.field = field;
    }

    /** What is at fault: {@link #TEXT}, {@link #PATTERN} or the name of an option. */
    public String field() {
        return field;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
