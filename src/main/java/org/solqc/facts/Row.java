package org.solqc.facts;

import java.time.Instant;
import java.util.List;

/**
 * One row of a series, with the sun and the history that go with it. A number that is not available is NaN, and a check
 * that is given one stays untested.
 *
 * <p>A rule sees one row at a time; other rows are reached through what the profile declares under
 * {@code history}.
 */
public interface Row extends Numbers, Resolution {
    /** Whether the variable has a value in this row. */
    boolean has(String variable);

    /** The value as measured, in the variable's standard unit. */
    double value(String variable);

    /** Whether an earlier {@code fill} put the value into a gap. What looks at other rows takes such a value for missing. */
    boolean filled(String variable);

    /** For a variable, its value minus that exactly one step earlier; for a declared {@code step}, over that length. */
    double change(String variableOrStep);

    /** The value exactly the declared {@code lag} earlier. */
    double lag(String name);

    /** The value exactly the declared {@code lead} later. */
    double lead(String name);

    /** The declared {@code window}, which ends with this row or is centred on it; or the declared {@code day}. */
    Window window(String name);

    /** The whole of the declared {@code run} that holds this row. */
    Run run(String name);

    /** The text of a variable that is declared with {@code text: true}; empty if it is missing. */
    String text(String variable);

    /** What a cloudless sky gives of ghi, dni or dhi: the column {@code ghi_clear} and so on, or else the Solis model. */
    double clearSky(String variable);

    /** The median of the references over this row's interval. One with a coarser step has no say; see {@link #paired}. */
    double reference(String variable);

    /** The station's value and the references' over one interval: this row's, or the coarser one that holds it. */
    Pair paired(String variable);

    /** As {@link #mu}, for the plane in which the station file says that this variable's sensor lies. */
    double cosIncidence(String variable);

    /** The skyline's elevation in the sun's direction, in degrees; NaN if the station file gives none. */
    double horizon();

    /** Whether the sun is lower than the skyline at the middle of the interval, by night too; never so without one. */
    boolean behindHorizon();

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

    /** The mean solar time at the middle of the interval, in hours from 0 to 24. */
    double solarHour();

    /** Degrees north. */
    double latitude();

    /** Degrees east. */
    double longitude();

    /** Metres above sea level. */
    double altitude();

    /** Whether the station file has an operator's log. */
    boolean logKept();

    /** The entries of the operator's log that overlap the interval, and call it bad. */
    List<LogEntry> logEntries();

    /** Those with this verdict: {@code good}, {@code suspect} or {@code bad}. */
    List<LogEntry> logEntries(String verdict);

    /** The sensors that a diagnosis has {@linkplain Markable#blame blamed} here. Only a profile with spans learns of them. */
    List<String> blamed();

    /** The check with this id, through which a rule gives its outcome on this row. */
    Check check(String id);

    /** All enabled checks of one kind, for a rule that serves any variable. */
    List<Check> checks(String kind);

    /** The declared statistic with this name. Only a rule in a file under {@code diagnoses} can note numbers in it. */
    Statistic statistic(String name);
}
