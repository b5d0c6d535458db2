package org.solqc.diagnosis;

import java.time.LocalDate;
import java.util.stream.Stream;

/** All that is kept of one day. */
final class DayRecord {
    final LocalDate date;
    final RunningSums[] values;
    final double[] nightSums;
    final int[] nightCounts;
    final ComponentSums components = new ComponentSums();
    long rows;
    double minutes;
    double toaSum;
    double toaMax;
    double brightMinutes;
    double beamlessMinutes;
    double clockError;

    DayRecord(LocalDate date, int variables) {
        this.date = date;
        this.values = Stream.generate(RunningSums::new).limit(variables).toArray(RunningSums[]::new);
        this.nightSums = new double[variables];
        this.nightCounts = new int[variables];
    }
}
