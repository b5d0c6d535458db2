package org.solqc.facts;

/**
 * Part of a day in which ghi is well above or below dhi + dni mu, or a component is well above or below its reference.
 * It is judged on means of ten minutes or more. What is not available is NaN.
 */
public interface Departure extends Incident {
    /** Whether it departs from a reference, and not from the sum of the other two. */
    boolean againstReference();

    /** Whether what it is held against is under the station's own clouds, going by how little the two usually differ. */
    boolean nearby();

    /** Whether the station also has all three components, which are the better witness against a reference. */
    boolean hasAllThree();

    /** The variable over what it should be, where 1 is the usual ratio of the days around. */
    double ratio();

    /** The same, in those of its rows that have no beam. */
    double overcastRatio();

    /** The median ratio without a beam in the rest of its day, and the days before and after. */
    double overcastAround();

    /** For how many minutes of that day the variable departs in the opposite direction. */
    double oppositeMinutes();

    /** The share of the record's daylight in which the two differ as much the other way, as passing showers make them. */
    double oppositeShare();

    /** The ratio at this time of day on most sunny days nearby, if a tilt or a shadow makes it recur; otherwise 1. */
    double recurringRatio();

    /** The usual scatter of the ratio under such a sky and sun. */
    double scatter();

    /** The mean of what it should be, in W/m2. */
    double expected();

    /** The mean of dni mu, in W/m2. */
    double beam();

    /** Its share of the day's light. */
    double dayShare();

    /** Minutes from sunrise to its start. */
    double sinceSunrise();

    /** For how many minutes the sensors agreed earlier that day. Cloudy minutes count only if this departure also shows under cloud. */
    double agreedBefore();

    /** The same, later in the day. */
    double agreedAfter();

    /** The lowest air temperature from midnight to its end, in degC. */
    double coldest();

    /** The highest relative humidity from midnight to its end, in per cent. */
    double dampest();

    /** A quantile of ghi, dni or dhi, as a share of its value under a clear sky. That is the clearest of the days around, or else the model. */
    double measured(String variable, double share);

    /** The same quantile, of the value that the other two components imply. */
    double implied(String variable, double share);
}
