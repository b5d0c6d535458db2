package org.solqc.facts;

import java.util.List;

/**
 * A row in which some values are missing or bad, as the rules of {@code solqc fill} see it. Values are in their standard
 * units, and NaN where there is none.
 */
public interface Gap extends Numbers {
    /** The variables that are missing or bad here, and not filled yet. */
    List<String> lacking();

    /** Whether it was missing or bad before any rule ran. */
    boolean lacks(String variable);

    boolean isInSeries(String variable);

    /** Whether it comes from the sun: ghi, dni, dhi, gri, poa_global, sunshine_duration, or a second sensor of one. */
    boolean isShortwave(String variable);

    /** What it has been filled with, or the measured value. A suspect value stays in the series, but is NaN here and ends no gap. */
    double value(String variable);

    /** Whether its value comes from an earlier {@code fill}. Such a value ends no gap, and nothing is fitted to it. */
    boolean filled(String variable);

    /** The variable that a second sensor is declared to be like; for any other, itself. */
    String like(String variable);

    /** Whether the sun is down for the whole interval. False without a position. */
    boolean night();

    /** Whether it is up for some of it. False without a position. */
    boolean sunlit();

    /** The interval's mean cosine of the zenith angle. */
    double mu();

    /** The irradiance above the atmosphere, facing the sun. */
    double i0();

    double stepMinutes();

    /** The ghi, dni or dhi of a clear sky. */
    double clearSky(String variable);

    /** The length of the variable's gap. It is infinite at an end of the series, and past every parameter named {@code fill.*.max_minutes}. */
    double minutes(String variable);

    /** The straight line between the values on either side of the gap. */
    double line(String variable);

    /** The ratio to a clear sky, interpolated between the two ends of the gap. If one end is dark, it is the other end's ratio. */
    double clearSkyIndex(String variable);

    /** The median of the references' values. Shortwave from a longer interval is shared out by the height of the sun. */
    double reference(String variable);

    /** The station's mean over the days around, in the rows where the reference has a value too. Of several, those count that have a value here. */
    double ownMeanAround(String variable);

    /** The reference's mean over the same rows. */
    double referenceMeanAround(String variable);

    /** The median of the references, after each has been scaled to agree with the station over the days around. */
    double scaledReference(String variable);

    /** The same, with each of them shifted. */
    double shiftedReference(String variable);

    /** As {@link #scaledReference}, from the station's own other sensors of the quantity, such as ghi2 for ghi. */
    double scaledTwin(String variable);

    /** The same, with each of them shifted. */
    double shiftedTwin(String variable);

    /** Fills a variable that is lacking, and names the method. It does nothing otherwise, or if the value is NaN. */
    void fill(String variable, String method, double value);
}
