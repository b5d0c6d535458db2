package org.solqc.facts;

/** The variables of one day together, as measured, flagged or not. */
public interface StationDay extends Observed {
    double mean(String variable);

    /** How many minutes ghi shows a bright sky while dni has a value. */
    double brightMinutes();

    /** How many of those have next to no dni. */
    double beamlessMinutes();

    /** The total of ghi over that of dhi + dni mu, between two zenith angles, which are rounded to 5 degrees. */
    double closure(double fromZenith, double toZenith);

    /** The mean of abs(ghi - dhi - dni mu) over the mean of ghi, if these columns held ghi, dni and dhi. */
    double misfit(String asGhi, String asDni, String asDhi);

    /** The same, if dni held the beam on a level surface, so that ghi = dni + dhi. */
    double levelMisfit();

    /** The mean of ghi - dhi by day, in W/m2. */
    double beamFromGlobal();

    /** The mean of dni mu by day, in W/m2. */
    double beamFromDirect();

    /** The correlation of those two. */
    double beamsAgree();
}
