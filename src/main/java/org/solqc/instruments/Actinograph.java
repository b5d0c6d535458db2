package org.solqc.instruments;

import java.util.Optional;
import org.solqc.error.SolqcException;
import org.solqc.run.CheckedSeries;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Variables;

/** What an actinograph's charts gave, and the constants of each month that turn it into radiation. */
final class Actinograph {
    static final String KIND = "actinograph";
    static final String AREA = "area";
    static final String HEIGHT = "height";
    /** C is kept for each ten minutes of the true solar day. */
    static final int SLOTS = 144;

    private Actinograph() {}

    /** Daily areas in cm2. */
    static Optional<Track> areas(Bench bench) {
        return bench.find(AREA, "area_cm2").map(source -> {
            CheckedSeries series = bench.open(source, AREA);
            if (series.info().timeForm() != TimeForm.DATE) {
                throw series.info()
                        .problem("chart areas must be daily, with a date in each row. Correct the time column.");
            }
            return Tracks.own(AREA, series);
        });
    }

    /** The trace's height in mm through the day. */
    static Optional<Track> heights(Bench bench) {
        return bench.find(HEIGHT, "height_mm")
                .map(source -> Tracks.own(HEIGHT, bench.open(source, HEIGHT)))
                .filter(track -> track.step.isSubDaily());
    }

    /** For each day of the areas, PYR-1's 1 + 0.0033 t; NaN without a temperature. */
    static double[] warmth(Bench bench, Track areas) {
        Optional<Track> temperature = bench.find(Variables.TEMPERATURE)
                .map(source -> Tracks.daily(source.name(), bench.open(source, Variables.TEMPERATURE)));
        double perDegree = bench.numbers.number("method.actinograph.per_degree");
        return areas.rows()
                .mapToDouble(row -> 1
                        + perDegree
                                * temperature
                                        .map(track -> track.valueOn(areas.date(row)))
                                        .orElse(Double.NaN))
                .toArray();
    }

    /** The place of a row in the solar day, from 0 to {@link #SLOTS}. */
    static double slotOf(Bench bench, Track heights, int row) {
        return (double) Math.floorMod(bench.sun().solarTime((heights.start(row) + heights.end(row)) / 2), Step.DAY)
                / Step.DAY
                * SLOTS;
    }

    static SolqcException nothingToRead(Bench bench) {
        return bench.problem(
                "no column holds the charts' daily area in cm2, or the trace's height in mm. Name one with --column area=HEADER or --column height=HEADER.");
    }
}
