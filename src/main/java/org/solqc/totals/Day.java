package org.solqc.totals;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** One date of a series, while its totals are worked out. */
final class Day {
    final LocalDate date;
    final boolean polarNight;
    /** None for daily data. */
    final List<Hour> hours;
    /** For each variable, its hours as they count. */
    final List<List<HourOfDayFact>> counted = new ArrayList<>();

    List<Sum> sums = List.of();

    Day(LocalDate date, boolean polarNight, List<Hour> hours) {
        this.date = date;
        this.polarNight = polarNight;
        this.hours = hours;
    }
}
