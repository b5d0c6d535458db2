package org.solqc.facts;

/** Sunny days over which the ghi pyranometer seems to lean one way, going by the beam that it gets. */
public interface Lean extends Stretch {
    /** Degrees to the east; negative is to the west. */
    double east();

    /** Degrees to the north; NaN unless its days span a season, without which that looks like a cosine error. */
    double north();

    /** The standard error of {@link #east}. */
    double uncertainty();

    /** How many degrees to the east or west the clock's error on these days would look like. */
    double clockDegrees();

    /** The usual scatter of ghi about what it is held against, as a share. */
    double scatter();

    /** Whether ghi is held against a reference, and not against the sum of the other two. */
    boolean againstReference();

    /** As {@link Departure#nearby}. */
    boolean nearby();

    /** Of how ghi's error changes in the course of a sunny day, the share that goes when the lean is undone. */
    double fit();

    /** The lesser of what it gains on one side of noon and loses on the other, over the greater: 1 for a lean, 0 for a shadow. */
    double balance();

    /** As {@link #east}, by a second witness: ghi's own brightest values against a clear sky. */
    double eastOfClearSky();
}
