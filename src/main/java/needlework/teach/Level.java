package needlework.teach;

/** How hard a generated problem is. */
public enum Level {
    EASY,
    MEDIUM,
    HARD;

    public <T> T pick(T easy, T medium, T hard) {
        return this == EASY ? easy : this == MEDIUM ? medium : hard;
    }
}
