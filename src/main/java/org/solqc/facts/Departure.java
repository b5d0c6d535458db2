package org.solqc.facts;

/**
 * Part of a day in which ghi is well above or below dhi + dni mu, or a component is well above or below its reference.
 * It is judged on means of ten minutes or more. What is not available is NaN.
 */
public interface Departure extends Incident {
    /** Whether it departs from a reference, and not from the sum of the other two. */
    boolean againstReference();

    /** Whether the station also has all three components, which are the better witness against a reference. */
    boolean hasAllThree();

    /** The variable over what it should be, where 1 is the usual ratio of the days around. */
    double ratio();

    /** The same, in those of its rows that have no beam. */
    double overcastRatio();

    /** The median ratio without a beam in the rest of its day, and the days before and after. */
    double overcastAround();

    /** Minutes of its day with a departure the other way. */
    double oppositeMinutes();

    /** The ratio that most sunny days around have at this time of day, as from a tilt or a shadow; else 1. */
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

    /** Minutes of agreement earlier in the day. Those under cloud count only if it shows under cloud too. */
    double agreedBefore();

    /** The same, later in the day. */
    double agreedAfter();

    /** The lowest air temperature from midnight to its end, in degC. */
    double coldest();

    /** The highest relative humidity from midnight to its end, in per cent. */
    double dampest();

    /** A quantile of dni or dhi, as a share of its value under a clear sky. That is the clearest of the days around, or else the model. */
    double measured(String variable, double share);

    /** The same of what the other two components say that it should be. */
    double implied(String variable, double share);
}
