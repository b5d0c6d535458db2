package org.solqc.facts;

import java.time.Instant;
import java.util.List;

/**
 * One row of a series, with the sun and the history that go with it. A number that is not available is NaN, and a check
 * that is given one stays untested.
 *
 * <p>A rule sees one row at a time; earlier values come from {@link #change},
 * {@link #lag} and {@link #window}.
 */
public interface Row extends Numbers, Resolution {
    /** Whether the variable has a value in this row. */
    boolean has(String variable);

    /** The value as measured, in the variable's standard unit. */
    double value(String variable);

    /** For a variable, its value minus that exactly one step earlier; for a declared {@code step}, over that length. */
    double change(String variableOrStep);

    /** The value exactly the declared {@code lag} earlier. */
    double lag(String name);

    /** The declared {@code window}, which ends with this row. */
    Window window(String name);

    /** The mean of the cosine of the zenith angle over the interval, taken as 0 while the sun is down. */
    double mu();

    /** The solar constant over the squared Earth-Sun distance in AU, in W/m2. */
    double i0();

    /** {@code i0} times {@code mu}: the irradiance on a level surface above the atmosphere, in W/m2. */
    double toa();

    /** Degrees, at the middle of the interval, without refraction. */
    double zenith();

    /** Degrees clockwise from north, at the middle of the interval. */
    double azimuth();

    /** How many minutes of the interval the sun is above the horizon. */
    double sunlitMinutes();

    /** The middle of the interval. */
    Instant time();

    /** From 1 to 12, at the middle of the interval by the station's mean solar time. */
    int month();

    /** Degrees north. */
    double latitude();

    /** Degrees east. */
    double longitude();

    /** Metres above sea level. */
    double altitude();

    /** Whether the station file has an operator's log. */
    boolean logKept();

    /** The entries of the operator's log that overlap the interval. */
    List<LogEntry> logEntries();

    /** The check with this id, through which a rule gives its outcome on this row. */
    Check check(String id);

    /** All enabled checks of one kind, for a rule that serves any variable. */
    List<Check> checks(String kind);
}
