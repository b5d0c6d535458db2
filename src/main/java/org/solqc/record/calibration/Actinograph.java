package org.solqc.record.calibration;

import java.util.Optional;
import org.solqc.error.SolqcException;
import org.solqc.record.InstrumentFiles;
import org.solqc.record.InstrumentSeries;
import org.solqc.record.Resampling;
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
    static Optional<InstrumentSeries> areas(InstrumentFiles instruments) {
        return instruments.find(AREA, "area_cm2").map(source -> {
            CheckedSeries checked = instruments.open(source, AREA);
            if (checked.info().timeForm() != TimeForm.DATE) {
                throw checked.info()
                        .problem("chart areas must be daily, with a date in each row. Correct the time column.");
            }
            return Resampling.own(AREA, checked);
        });
    }

    /** The trace's height in mm through the day. */
    static Optional<InstrumentSeries> heights(InstrumentFiles instruments) {
        return instruments
                .find(HEIGHT, "height_mm")
                .map(source -> Resampling.own(HEIGHT, instruments.open(source, HEIGHT)))
                .filter(series -> series.step.isSubDaily());
    }

    /** For each day of the areas, PYR-1's 1 + 0.0033 t; NaN without a temperature. */
    static double[] warmth(InstrumentFiles instruments, InstrumentSeries areas) {
        Optional<InstrumentSeries> temperature = instruments
                .find(Variables.TEMPERATURE)
                .map(source -> Resampling.daily(source.name(), instruments.open(source, Variables.TEMPERATURE)));
        double perDegree = instruments.numbers.number("method.actinograph.per_degree");
        return areas.rows()
                .mapToDouble(row -> 1
                        + perDegree
                                * temperature
                                        .map(series -> series.valueOn(areas.date(row)))
                                        .orElse(Double.NaN))
                .toArray();
    }

    /** The place of a row in the solar day, from 0 to {@link #SLOTS}. */
    static double slotOf(InstrumentFiles instruments, InstrumentSeries heights, int row) {
        return (double) Math.floorMod(
                        instruments.sun().solarTime((heights.start(row) + heights.end(row)) / 2), Step.DAY)
                / Step.DAY
                * SLOTS;
    }

    static SolqcException nothingToRead(InstrumentFiles instruments) {
        return instruments.problem(
                "no column holds the charts' daily area in cm2, or the trace's height in mm. Name one with --column area=HEADER or --column height=HEADER.");
    }
}
