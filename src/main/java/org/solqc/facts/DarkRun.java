package org.solqc.facts;

/** ghi or dhi near zero while the sun is up. */
public interface DarkRun extends Artefact {
    /** The highest irradiance above the atmosphere in its rows, in W/m2. */
    double toaMax();

    /** The light just before it or just after it, whichever is less; NaN if the day has neither. */
    double edge();
}
