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
}
