package org.solqc.facts;

import java.util.List;

/** An incident, with what the data has shown since the fault was last seen. It closes if a rule closes it and none awaits more. */
public interface WatchedFault extends Numbers {
    /** Such as {@code frozen} or {@code silent}. */
    String kind();

    /** Separated by spaces; empty for the whole station. */
    String variables();

    /** One of the numbers that its diagnosis gave with {@code with}, or else NaN. */
    double figure(String name);

    /** How often it has come back soon after it seemed to have ended. */
    int returns();

    /** Whether each of its variables, or else the station, has given a value since the fault last began. */
    boolean valuesCame();

    /** The hours since in which each of its variables, or else the station, had values. */
    double hoursMeasured();

    /** The days since on which they had any. */
    double daysMeasured();

    /** How many days are judged, and so the most that can be measured. */
    double daysJudged();

    /** The hours since with values that changed. */
    double hoursMoving();

    /** The hours since in which the sun was up, and ghi, dni or dhi had values that changed. In coarser data these are rows. */
    List<SunlitHour> sunlit(String component);

    /** Whether a rule has had it {@linkplain Sighting#watch remember a level}. */
    boolean isWatched();

    /** How far that has come back, in the last so many days since that show it: 0 is not at all, and 1 wholly. NaN with fewer days. */
    double recovery(double days);

    /** Says that it has ended. */
    void close();

    /** Keeps it open. The text names what is lacking, such as "sunshine". */
    void await(String evidence);
}
