package org.solqc.facts;

/** A failed check as it bears on one of its variables. A flag rule deletes it to clear that variable. */
public interface Failure {
    /** The check's id. */
    String check();

    String variable();

    /** {@code bad} or {@code suspect}. */
    String severity();

    /** The check's kind in the profile, such as {@code range} or {@code comparison}. */
    String kind();

    /** Whether this variable is too low; in a comparison, the others are too high then. */
    boolean low();

    /** Whether this variable is too high. */
    boolean high();
}
