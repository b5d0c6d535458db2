package org.solqc.cli;

import org.solqc.input.Input;
import org.solqc.output.Results;
import org.solqc.record.clearsky.ClearSky;
import org.solqc.run.CheckedSeries;
import org.solqc.series.Variables;
import org.solqc.totals.TotalsRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "clearsky",
        description = "Model the clear sky, and find clear minutes and cloud-free days. -o adds them to each row.",
        footer = {"", "Example:", "  solqc clearsky minutes.csv --aod 0.05 -o clear.csv"})
final class ClearSkyCommand extends ResultsAction {
    @Mixin
    AtmosphereMixin air = new AtmosphereMixin();

    @Override
    Input input() {
        return air.atmosphere().namedIn(super.input());
    }

    @Override
    Results run(Job job) {
        try (CheckedSeries series = CheckedSeries.read(
                TotalsRun.checker(job.profile()), job.input(), job.progress(), Variables.OF_CLEAR_SKY)) {
            return new ClearSky(series, air.atmosphere()).run(job.output());
        }
    }
}
