package org.solqc.diagnosis.days;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.Stream;
import org.solqc.series.Step;

/** All that is kept of one day. */
public final class DayRecord {
    public final LocalDate date;
    /** The start of its first row. */
    public final long start;

    public final RunningSums[] values;
    public final double[] nightSums;
    public final int[] nightCounts;
    /** By variable, the sum in each hour from the whole hour of UTC before {@link #start}; NaN without a value. Empty in coarser data. */
    public float[][] hourSums = {};

    /** By variable, the smallest change from one row to the next, and how many changes there were. */
    public final double[] leastChanges;

    public final int[] changeCounts;
    public final ComponentSums components = new ComponentSums();
    /** The end of its last row. */
    public long end;

    public long rows;
    public double minutes;
    public double toaSum;
    public double toaMax;
    public double brightMinutes;
    public double beamlessMinutes;
    public double clockError;

    /** How many minutes late its stamps are, if that is enough to be sure of; else 0. */
    public double clockOffset;

    public Slots slots = Slots.NONE;
    /** The station beside its references, at the coarser of their steps. */
    public Slots paired = Slots.NONE;

    public DayRecord(LocalDate date, long start, int variables) {
        this.date = date;
        this.start = start;
        this.values = Stream.generate(RunningSums::new).limit(variables).toArray(RunningSums[]::new);
        this.nightSums = new double[variables];
        this.nightCounts = new int[variables];
        this.leastChanges = new double[variables];
        this.changeCounts = new int[variables];
        Arrays.fill(leastChanges, Double.POSITIVE_INFINITY);
    }

    /** How many days lie between the end of an earlier day and the start of this one. */
    public double daysSince(DayRecord earlier) {
        return (double) (start - earlier.end) / Step.DAY;
    }
}
