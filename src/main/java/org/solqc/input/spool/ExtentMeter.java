package org.solqc.input.spool;

import org.solqc.error.Place;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.support.text.Names;

/** Counts a series' rows, gaps and repeated stamps as its rows go by. */
final class ExtentMeter {
    private static final long LONGEST_GAP = 100 * 366 * Step.DAY;

    private final TimeForm form;
    private final Place place;
    private long count;
    private long first;
    private long previous;
    private long previousEnd;
    private long gaps;
    private long absent;
    private long duplicates;
    private long firstDuplicate;

    ExtentMeter(TimeForm form, Place place) {
        this.form = form;
        this.place = place;
    }

    void add(long stamp, long start, long end) {
        if (count++ == 0) {
            first = stamp;
        } else if (stamp == previous) {
            firstDuplicate = duplicates++ == 0 ? stamp : firstDuplicate;
        } else if (2 * (start - previousEnd) >= end - start) {
            gaps++;
            absent += Math.round((double) (start - previousEnd) / (end - start));
            if (stamp - previous > LONGEST_GAP) {
                throw place.problem("no row lies between " + form.format(previous) + " and " + form.format(stamp)
                        + ", and the limit is 100 years. Correct the mistyped year.");
            }
        }
        previous = stamp;
        previousEnd = end;
    }

    /** So many more rows, each of this length and starting where the one before ends. */
    void addAdjoining(int rows, long length) {
        count += rows;
        previous += rows * length;
        previousEnd += rows * length;
    }

    boolean hasDuplicates() {
        return duplicates > 0;
    }

    SeriesInfo.Extent finish(SpooledSeries.Remarks remarks) {
        if (form != TimeForm.INSTANT && duplicates > 0.7 * count) {
            remarks.need(
                    "columns.time",
                    place.problem(
                            "many rows share each date, so part of their time is in a column that was not recognised. Name it with --column time=HEADER."
                                    + " If the rows are of several stations, choose one with --where HEADER=VALUE."));
        }
        if (duplicates > 0) {
            remarks.warn(Names.count(duplicates, "row") + " with the stamp of an earlier row, first at "
                    + form.format(firstDuplicate) + ". All such duplicates are kept.");
        }
        return new SeriesInfo.Extent(count, first, previous, gaps, absent, duplicates);
    }
}
