package org.solqc.network;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.Checker;
import org.solqc.error.SolqcException;
import org.solqc.input.DerivedInputs;
import org.solqc.input.Input;
import org.solqc.input.SeriesReader;
import org.solqc.input.reading.LogPeriodText;
import org.solqc.output.InputFiles;
import org.solqc.output.Output;
import org.solqc.output.Outputs;
import org.solqc.output.RowWriter;
import org.solqc.profile.Profile;
import org.solqc.report.StationReport;
import org.solqc.run.Progress;
import org.solqc.run.Validation;
import org.solqc.run.ValidationResult;
import org.solqc.support.text.Names;

/** Validates every station of a network file into one folder. */
public final class NetworkRun {
    private final List<NetworkStation> stations;
    private final Path folder;
    private final String defaultProfile;
    private final boolean withReports;
    private final boolean withDiagnoses;
    private final List<Path> inputs = new ArrayList<>();
    private final Set<String> strangers = new LinkedHashSet<>();
    private @Nullable NearestStations neighbours;

    public NetworkRun(
            Path networkFile, Path folder, String defaultProfile, boolean withReports, boolean withDiagnoses) {
        this.stations = new NetworkFile(networkFile).stations;
        this.folder = folder;
        this.defaultProfile = defaultProfile;
        this.withReports = withReports;
        this.withDiagnoses = withDiagnoses;
        inputs.add(networkFile);
    }

    public boolean namesNoProfile() {
        return stations.stream().noneMatch(NetworkStation::namesProfile);
    }

    public Overview run(Progress progress) {
        // Every station's inputs are known before the first output is written, so that none can replace another's.
        List<Function<InputFiles, StationResult>> jobs =
                stations.stream().map(this::prepare).toList();
        InputFiles spared = new InputFiles(inputs);
        Outputs.createFolder(folder);
        ExecutorService threads = Executors.newFixedThreadPool(Math.min(jobs.size(), parallelStations()));
        try (Outputs outputs = new Outputs(spared)) {
            Output csv = outputs.open(folder.resolve(Overview.FILE_NAME + ".csv"));
            Output index = outputs.open(folder.resolve("index.html"));
            AtomicInteger done = new AtomicInteger();
            List<CompletableFuture<StationResult>> running = jobs.stream()
                    .map(job -> CompletableFuture.supplyAsync(() -> job.apply(spared), threads)
                            .whenComplete((result, failure) -> progress.reached(done.incrementAndGet(), jobs.size())))
                    .toList();
            Overview overview =
                    new Overview(running.stream().map(CompletableFuture::join).toList());
            csv.row(Overview.HEADINGS);
            overview.stations().forEach(station -> csv.row(Overview.cells(station)));
            index.text(IndexPage.of(overview, withReports));
            outputs.commit();
            return overview;
        } finally {
            threads.shutdown();
        }
    }

    /** After the run, what is wrong with the network as a whole. */
    public List<String> warnings() {
        return strangers.isEmpty()
                ? List.of()
                : List.of(
                        "The operator_log or the corrections have entries for " + Names.some(List.copyOf(strangers))
                                + ", which were not used, because the network has no such station. Correct 'stations' in them.");
    }

    /** A station needs up to about 100 MB while it runs. */
    private static int parallelStations() {
        return (int) Math.max(
                1,
                Math.min(
                        Runtime.getRuntime().availableProcessors(),
                        Runtime.getRuntime().maxMemory() / (100L << 20)));
    }

    private Function<InputFiles, StationResult> prepare(NetworkStation station) {
        try {
            Input input = station.inputAmong(this::neighbours);
            inputs.addAll(SeriesReader.filesOf(input));
            if (!SeriesReader.filesOf(input).stream().allMatch(Files::isRegularFile)) {
                // It will fail only when it is read, and may mean other files than it seems to.
                inputs.addAll(MentionedFiles.of(station));
            }
            strangers.addAll(LogPeriodText.strangersIn(
                    DerivedInputs.options(input).datedEntries(),
                    stations.stream().map(NetworkStation::nameInOutputs).toList()));
            Profile profile = station.profile(defaultProfile);
            inputs.addAll(profile.filesOnDisk());
            return spared -> validate(station, input, profile, spared);
        } catch (SolqcException e) {
            inputs.addAll(MentionedFiles.of(station));
            return spared -> StationResult.failed(station, e.forCommandLine());
        }
    }

    /** Found only when a station asks, since every station's header may have to be read for it. */
    private NearestStations neighbours() {
        if (neighbours == null) {
            neighbours = new NearestStations(stations);
        }
        return neighbours;
    }

    private StationResult validate(NetworkStation station, Input input, Profile profile, InputFiles spared) {
        try (Outputs outputs = new Outputs(spared)) {
            Validation validation = new Validation(new Checker(profile, withDiagnoses));
            validation.writeRows(
                    outputs.open(folder.resolve(station.fileName() + ".csv")),
                    RowWriter.Style.CSV,
                    RowWriter.Content.FLAGS);
            validation.writeSummary(outputs.open(folder.resolve(station.fileName() + ".json")));
            if (withReports) {
                StationReport.attach(validation, input, outputs.open(folder.resolve(station.fileName() + ".html")));
            }
            ValidationResult result = validation.run(Validation.guardedBy(outputs, input));
            outputs.commit();
            return StationResult.of(station, result);
        } catch (RuntimeException e) {
            return StationResult.failed(
                    station,
                    e instanceof SolqcException explained
                            ? explained.forCommandLine()
                            : "internal error (" + e + "). Please report it.");
        }
    }
}
