package needlework.teach;

import needlework.text.Numbers;

/**
 * A count of one sort of work.
 *
 * @param key its name in JSON
 * @param noun what is counted, in the singular
 */
public record Counter(String key, String noun, long value) {

    /** "12 comparisons". */
    public String label() {
        return Numbers.count(value, noun);
    }
}
