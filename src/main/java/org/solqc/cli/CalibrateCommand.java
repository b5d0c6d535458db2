package org.solqc.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solqc.input.Input;
import org.solqc.output.Results;
import org.solqc.record.InstrumentFiles;
import org.solqc.record.calibration.ActinographFit;
import org.solqc.record.calibration.ActinographSeries;
import org.solqc.record.calibration.Radiometer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "calibrate",
        description = "Calibrate an old instrument against cloud-free days.",
        subcommands = {CalibrateCommand.OfActinograph.class, CalibrateCommand.OfRadiometer.class},
        footer = {"", "Example:", CalibrateCommand.EXAMPLE})
final class CalibrateCommand extends CommandGroup {
    static final String EXAMPLE = "  solqc calibrate actinograph areas.csv cards.csv -o constants.yaml";

    private abstract static class Calibration extends InstrumentAction {
        @Option(
                names = "--constants",
                paramLabel = "FILE",
                order = 1,
                description = "Apply the constants of an earlier run; -o then writes ghi as CSV.")
        @Nullable
        Path constants;

        @Mixin
        AtmosphereMixin air = new AtmosphereMixin();

        @Mixin
        DatesMixin dates = new DatesMixin();

        @Override
        Input input() {
            return air.atmosphere().namedIn(super.input());
        }

        @Override
        List<Path> otherInputs() {
            return constants == null ? List.of() : List.of(constants);
        }
    }

    @Command(
            name = "actinograph",
            description =
                    "From the columns area (cm2 a day) or height (mm), with temp_air. -o writes the constants as YAML.",
            footer = {"", "Example:", EXAMPLE})
    static final class OfActinograph extends Calibration {
        @Option(
                names = "--method",
                paramLabel = "pyr-1|pyr-2",
                order = 2,
                description = "With --constants: pyr-1 uses the temperature, pyr-2 (default) does not.")
        String method = "pyr-2";

        @Override
        Results run(InstrumentFiles instruments, Job job) {
            return constants == null
                    ? ActinographFit.of(instruments, air.atmosphere(), dates.range(), job.output())
                    : ActinographSeries.of(
                            instruments,
                            constants,
                            choice(ActinographSeries.Method.class, "--method", method),
                            dates.range(),
                            job.output());
        }
    }

    @Command(
            name = "radiometer",
            description = "From its values at solar noon. -o writes the constants as YAML.",
            footer = {
                "",
                "Example:",
                "  solqc calibrate radiometer minutes.csv --test mfrsr --spectral izana-mfrsr -o constants.yaml"
            })
    static final class OfRadiometer extends Calibration {
        @Option(
                names = "--test",
                paramLabel = "HEADER",
                required = true,
                order = 2,
                description = "The radiometer: a HEADER, a FILE or FILE:HEADER.")
        String test = "";

        @Option(
                names = "--spectral",
                paramLabel = "SLOPE,INTERCEPT",
                order = 3,
                description = "A correction of daily totals in MJ/m2, or izana-mfrsr.")
        String spectral = "";

        @Option(
                names = "--reference",
                paramLabel = "HEADER",
                order = 4,
                description = "Fit that correction to this pyranometer instead.")
        String reference = "";

        @Override
        Results run(InstrumentFiles instruments, Job job) {
            Radiometer radiometer = new Radiometer(instruments, test);
            return constants == null
                    ? radiometer.fit(air.atmosphere(), dates.range(), spectral, reference, job.output())
                    : radiometer.apply(constants, dates.range(), job.output());
        }
    }
}
