package org.solqc.error;

/**
 * Bad input: a data file, station file, profile, rule or option that solqc cannot use. The message names the file and
 * line where there is one, then the cause and the remedy, and is meant to be shown to the user as it is.
 */
public final class SolqcException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final long line;

    /** A problem that lies in no file. */
    public SolqcException(String problem) {
        this("", 0, problem);
    }

    /** A problem in a file, at a line counted from 1, or with line 0 in the file as a whole. */
    public SolqcException(String file, long line, String problem) {
        super((file.isEmpty() ? "" : file + ": ") + (line > 0 ? "line " + line + ": " : "") + problem);
        this.file = file;
        this.line = line;
    }

    /** The message, which names the methods of the library where the command line would name its options. */
    @Override
    public String getMessage() {
        return OptionNames.asMethods(forCommandLine());
    }

    /** The message as the command line shows it. Internal. */
    public String forCommandLine() {
        return String.valueOf(super.getMessage());
    }

    /** The same with more sentences. Internal. */
    public SolqcException plus(String more) {
        String place = (file.isEmpty() ? "" : file + ": ") + (line > 0 ? "line " + line + ": " : "");
        return new SolqcException(file, line, forCommandLine().substring(place.length()) + more);
    }

    /** The file at fault as the user named it, or the empty string. */
    public String file() {
        return file.startsWith("--") ? OptionNames.asMethods(file) : file;
    }

    /** The line at fault, counted from 1, or 0. */
    public long line() {
        return line;
    }
}
