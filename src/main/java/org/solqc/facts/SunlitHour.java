package org.solqc.facts;

/** An hour of one component with the sun up, or a row that is longer. */
public interface SunlitHour {
    /** How long it has values. */
    double hours();

    /** Their mean, in W/m2. */
    double value();

    /** That over a clear sky's. */
    double share();

    /** The mean irradiance on a level surface above the atmosphere, in W/m2. */
    double toa();

    /** The sun's at its middle, in degrees. */
    double elevation();

    /** The sun's at its middle, in degrees clockwise from north. */
    double azimuth();
}
