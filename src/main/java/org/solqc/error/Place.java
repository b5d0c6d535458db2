package org.solqc.error;

/** A line of a user's file, or an option, kept so that a problem found later can point at it. Internal. */
public record Place(String file, long line) {
    /** For values that a program passed in. */
    public static final Place NOWHERE = new Place("", 0);

    public SolqcException problem(String text) {
        return new SolqcException(file, line, text);
    }

    /** The problem with the exception behind it, which {@code --debug} shows. */
    public SolqcException problem(String text, Throwable cause) {
        SolqcException problem = problem(text);
        problem.initCause(cause);
        return problem;
    }

    /** A warning, worded like an error at this place. */
    public String remark(String text) {
        return file.isEmpty() ? text : this + ": " + text;
    }

    @Override
    public String toString() {
        return line > 0 ? file + ": line " + line : file;
    }
}
