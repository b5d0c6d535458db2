package org.solqc.input;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.InputOptions;
import org.solqc.series.AdjustedSeries;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.solar.Sun;
import org.solqc.support.text.Decimals;

/** Turns a dni column that holds the beam on a level surface into the direct normal. */
final class LevelBeam implements UnaryOperator<Sample> {
    /** Of a sun three degrees up. Dividing by less would make rounding and offsets look like a beam. */
    private static final double LEAST_MU = 0.05;

    private final SeriesInfo info;
    private final int column;
    private final Sun sun;

    private LevelBeam(SeriesInfo info) {
        this.info = info;
        this.column = info.indexOf(Variables.DNI);
        // Only the sun's height is needed, so any solar constant serves.
        this.sun = new Sun(info.requirePosition(), 1);
        if (info.step().millis() > Step.HOUR) {
            throw info.problem(
                    "'direct: horizontal' needs hourly or finer data, since the sun's height changes too much in "
                            + info.step().words() + ". Remove it, and drop the column with --column dni=");
        }
    }

    /** Empty if there is nothing to convert. */
    static Optional<LevelBeam> of(SeriesInfo info, InputOptions options) {
        return Boolean.TRUE.equals(options.levelBeam) && info.indexOf(Variables.DNI) >= 0
                ? Optional.of(new LevelBeam(info))
                : Optional.empty();
    }

    /** The station file that served for the raw data is easily given again with solqc's own output. */
    static void warnOfSecondConversion(List<FileReading> files, InputOptions options) {
        files.stream()
                .filter(file -> Boolean.TRUE.equals(options.levelBeam))
                .filter(file -> file.headers.stream().anyMatch(header -> header.startsWith(Variables.DNI + "_flag")))
                .findFirst()
                .ifPresent(
                        file -> file.warn(
                                0,
                                "this looks like solqc's own output, and its dni was divided by mu as 'direct: horizontal' asks."
                                        + " If the run that wrote it had that line too, dni is now far too high: leave the line out."));
    }

    @Override
    public Sample apply(Sample sample) {
        double level = sample.value(column);
        double mu = sun.over(sample.start(), sample.end()).mu();
        if (!(level > 0) || mu == 0) {
            return sample;
        }
        double normal = Decimals.round(level / Math.max(mu, LEAST_MU), 1);
        return sample.withValue(column, info.columns().get(column).fromStandard(normal, sample.seconds()), normal);
    }

    Series over(Series series) {
        SeriesInfo told = info.withReferences(
                info.references(),
                List.of("The dni column was taken as the beam on a level surface, and divided by mu."),
                List.of());
        return new AdjustedSeries(series, told, this);
    }
}
