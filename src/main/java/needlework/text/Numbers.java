package needlework.text;

/** Numbers in sentences, written alike in every locale. */
public final class Numbers {
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Numbers() {}

    /** 48502 as "48,502". */
    public static String grouped(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(Math.abs(number)));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return (number < 0 ? "−" : "") + digits;
    }

    /** With a true minus sign. */
    public static String signed(long number) {
        return Long.toString(number).replace('-', '−');
    }

    /** "1 shift", "2 shifts", "2 matches". */
    public static String count(long number, String noun) {
        String ending = noun.endsWith("ch") || noun.endsWith("sh") ? "es" : "s";
        return grouped(number) + " " + noun + (number == 1 ? "" : ending);
    }

    public static String subscript(int natural) {
        return withDigits(natural, SUBSCRIPTS);
    }

    public static String superscript(int natural) {
        return withDigits(natural, SUPERSCRIPTS);
    }

    private static String withDigits(int natural, String digits) {
        StringBuilder written = new StringBuilder();
        Integer.toString(natural).chars().forEach(digit -> written.append(digits.charAt(digit - '0')));
        return written.toString();
    }
}
