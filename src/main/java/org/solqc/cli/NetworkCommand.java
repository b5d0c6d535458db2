package org.solqc.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.solqc.network.NetworkRun;
import org.solqc.network.Overview;
import org.solqc.network.StationResult;
import org.solqc.series.Quality;
import org.solqc.support.text.Names;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "network",
        description = "Validate all the stations that a YAML file lists, and rank them by the harm of their faults.",
        footer = {"", "Example:", "  solqc network network.yaml -o results --report"})
final class NetworkCommand extends Action {
    @CommandLine.Parameters(
            paramLabel = "FILE",
            description = "The network file; 'solqc init' writes one to start from.")
    Path file = Path.of(".");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            order = 1,
            description = "The folder for each station's CSV and summary, overview.csv and index.html.")
    Path folder = Path.of(".");

    @Option(names = "--report", order = 2, description = "Also write each station's report, linked from index.html.")
    boolean reports;

    @Mixin
    FailOnMixin failOn = new FailOnMixin();

    @Mixin
    DiagnosesMixin diagnoses = new DiagnosesMixin();

    @Override
    int run(Terminal terminal) {
        Optional<Quality> threshold = failOn.threshold();
        NetworkRun network = new NetworkRun(file, folder, ProfileMixin.FOR_VALIDATING, Overview.FILE_NAME);
        Overview overview = network.run(reports, !diagnoses.off, terminal.progress("Stations"));
        terminal.print(overview
                + (network.namesNoProfile()
                        ? ProfileMixin.hint("'profile: " + ProfileMixin.RECOMMENDED + "' in the network file")
                        : ""));
        terminal.warn(network.warnings());
        List<StationResult> failed =
                overview.stations().stream().filter(StationResult::isFailed).toList();
        failed.forEach(station ->
                terminal.printError("solqc: station " + Names.quote(station.name()) + ": " + station.error() + "\n"));
        if (!failed.isEmpty()) {
            return Main.REFUSED;
        }
        return threshold.filter(overview::reaches).isPresent() ? Main.THRESHOLD_MET : Main.DONE;
    }
}
