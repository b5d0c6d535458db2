package org.solqc.input.netcdf;

import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.solqc.input.reading.FileReading;
import org.solqc.series.Label;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.support.text.Decimals;
import org.solqc.support.yaml.Vocabulary;

/** ECMWF's sums, whose interval the file does not state: the hour before in ERA5, and the time since midnight in ERA5-Land. */
final class Accumulations {
    private static final int ROWS_LOOKED_AT = 240;

    /** Packing can make a sum fall by this share of the largest. */
    private static final double ROUNDING = 1e-3;

    private final TimeAxis time;
    private final long spacing;
    private final boolean running;

    Accumulations(TimeAxis time, List<StoredVariable> measured, FileReading file) {
        this.time = time;
        List<StoredVariable> sums =
                measured.stream().filter(Accumulations::isOne).toList();
        long rows = sums.isEmpty() || time.hasBounds() ? 0 : Math.min(time.size(), ROWS_LOOKED_AT);
        spacing = LongStream.range(1, rows)
                .map(row -> Math.abs(time.millis(row) - time.millis(row - 1)))
                .min()
                .orElse(0);
        boolean subDaily = spacing > 0 && spacing < Step.DAY;
        running = subDaily
                && (rows - 1) * spacing >= Step.DAY - 2 * spacing
                && sums.stream()
                        .filter(sum -> sum.attributes().text("units").startsWith("J"))
                        .anyMatch(sum -> onlyGrows(sum.values(), rows));
        if (spacing == Step.DAY && file.options.label == null) {
            file.notes.ask(
                    "label",
                    file.at(0),
                    "it does not say which day each sum is of. If it is that of its stamp, as after adding up hours, give --label start. If it is the day before, as in ERA5-Land's values of midnight, give --label end.");
        }
        if (file.declared.label == null && !sums.isEmpty() && spacing <= Step.DAY) {
            file.declared.label = Label.END;
        }
        if (running) {
            file.notes.assume("The sums run from midnight UTC, as in ERA5-Land, so their differences were read.");
        } else if (subDaily
                && spacing > Step.HOUR
                && file.options.step == null
                && file.options.units.get(Variables.GHI) == null) {
            file.notes.ask(
                    "step",
                    file.at(0),
                    "its rows are " + Step.ofMillis(spacing).words()
                            + " apart, and it does not say how long its sums are. If each is of one hour, as in ERA5, give --step 1h. If they have been added up, give their length with --step.");
        }
    }

    private static boolean isOne(StoredVariable variable) {
        String kind = variable.attributes().text("GRIB_stepType");
        return kind.equals("accum")
                || (kind.isEmpty()
                        && variable.attributes().text("units").matches("J.*|m")
                        && Vocabulary.file("cf").get("accumulations").texts().contains(variable.name()));
    }

    private boolean startsDay(long row) {
        return Math.floorMod(time.millis(row), Step.DAY) == spacing;
    }

    private boolean onlyGrows(LongToDoubleFunction sum, long rows) {
        double largest = LongStream.range(0, rows)
                .mapToDouble(sum)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return largest > 1e5
                && LongStream.range(1, rows)
                        .allMatch(row -> time.millis(row) - time.millis(row - 1) != spacing
                                || startsDay(row)
                                || !(sum.applyAsDouble(row) < sum.applyAsDouble(row - 1) - ROUNDING * largest));
    }

    /** A variable's values, each for its own row alone. */
    LongToDoubleFunction of(StoredVariable variable, LongToDoubleFunction values) {
        return !running || !isOne(variable)
                ? values
                : row -> startsDay(row)
                        ? values.applyAsDouble(row)
                        : row == 0 || time.millis(row) - time.millis(row - 1) != spacing
                                ? Double.NaN
                                : Math.max(
                                        0,
                                        Decimals.round(values.applyAsDouble(row) - values.applyAsDouble(row - 1), 7));
    }
}
