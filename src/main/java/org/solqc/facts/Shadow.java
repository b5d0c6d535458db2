package org.solqc.facts;

/** A place in the sky where the beam is lost while the sun shines beside it. It marks only its sunny rows. */
public interface Shadow extends Stretch {
    /** The sensors that lose the beam there, separated by spaces. */
    String variables();

    /** Of its middle, in degrees clockwise from north. */
    double azimuth();

    /** Degrees of azimuth. */
    double width();

    /** The highest elevation at which the sun was hidden, in degrees. */
    double elevation();

    /** The chance that passing clouds alone did it. */
    double chance();
}
