package org.solqc.series;

import java.time.Instant;
import java.util.List;

/** A row with its flags. Immutable; not for users to implement. */
public interface CheckedRow {
    /** The row's own stamp; for a bare date or month, the start of the station's day or month. */
    Instant time();

    /** The variables of the series. */
    List<String> variables();

    /** The value in the variable's standard unit, such as W/m2; NaN if it is missing. */
    double value(String variable);

    /** As {@link #value}, before the station file's corrections. */
    double raw(String variable);

    /** The flag in the {@code words} scheme, whichever scheme the validator writes. */
    Quality quality(String variable);

    /** The flag in the validator's scheme, as the CSV has it. */
    String flag(String variable);

    /** The ids of the checks that failed, in the profile's order. */
    List<String> failed();

    /** One finding for each check of the profile. */
    List<Finding> findings();

    /** The zenith angle at the middle of the interval, in degrees, without refraction; NaN without a position. */
    double zenith();

    /** The interval's mean irradiance on a level surface above the atmosphere, in W/m2; NaN without a position. */
    double toa();
}
