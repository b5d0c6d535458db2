package org.solqc.series;

/** What a variable measures, which decides the units it may come in. Internal. */
public enum Quantity {
    IRRADIANCE,
    TEMPERATURE,
    HUMIDITY,
    SPEED,
    PRESSURE,
    DURATION,
    LENGTH,
    ANGLE,
    /** A user's own variable, taken as it comes. */
    OTHER
}
