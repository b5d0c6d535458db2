package org.solqc.network;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.JudgedRow;
import org.solqc.error.SolqcException;
import org.solqc.input.DerivedInputs;
import org.solqc.input.Input;
import org.solqc.input.SeriesReader;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.reading.LogPeriodText;
import org.solqc.output.InputFiles;
import org.solqc.output.Output;
import org.solqc.output.Outputs;
import org.solqc.profile.Profile;
import org.solqc.run.Progress;
import org.solqc.run.Validation;
import org.solqc.support.text.Names;

/** Validates every station of a network file into one folder. */
public final class NetworkRun {
    private final List<NetworkStation> stations;
    private final Path folder;
    private final List<PreparedStation> prepared;
    private final InputFiles spared;
    private final List<Path> inputs = new ArrayList<>();
    private final Set<String> strangers = new LinkedHashSet<>();
    private @Nullable NearestStations neighbours;

    /** Reads the settings, and writes nothing yet. {@code ownName} is that of the files about the whole network. */
    public NetworkRun(Path networkFile, Path folder, String defaultProfile, String ownName) {
        this.stations = new NetworkFile(networkFile, ownName).stations;
        this.folder = folder;
        inputs.add(networkFile);
        // Every station's inputs are known before the first output is written, so that none can replace another's.
        List<Supplier<PreparedStation.Settings>> settings = stations.stream()
                .map(station -> prepare(station, defaultProfile))
                .toList();
        InputFiles all = new InputFiles(inputs);
        this.spared = all;
        this.prepared = IntStream.range(0, stations.size())
                .mapToObj(i -> new PreparedStation(stations.get(i), settings.get(i), folder, all))
                .toList();
    }

    public boolean namesNoProfile() {
        return stations.stream().noneMatch(NetworkStation::namesProfile);
    }

    /** For the files about the whole network. */
    public Outputs outputs() {
        Outputs.createFolder(folder);
        return new Outputs(spared);
    }

    public Overview run(boolean withReports, boolean withDiagnoses, Progress progress) {
        try (Outputs outputs = outputs()) {
            Output csv = outputs.open(folder.resolve(Overview.FILE_NAME + ".csv"));
            Output index = outputs.open(folder.resolve("index.html"));
            Overview overview = new Overview(eachStation(progress, station -> {
                try {
                    return station.validate(withReports, withDiagnoses, new InputOptions(), NetworkRun::releaseAtEnd);
                } catch (RuntimeException e) {
                    return station.failed(e);
                }
            }));
            csv.row(Overview.HEADINGS);
            overview.stations().forEach(station -> csv.row(Overview.cells(station)));
            index.text(IndexPage.of(overview, withReports));
            outputs.commit();
            return overview;
        }
    }

    private static void releaseAtEnd(Validation validation) {
        validation.<Consumer<JudgedRow>>observe(plan -> row -> {}, (none, result, series) -> series.releaseDiagnoses());
    }

    /** Does a job for the stations side by side. If one throws, so does this, once all are over. */
    public <T> List<T> eachStation(Progress progress, Function<PreparedStation, T> job) {
        ExecutorService threads = Executors.newFixedThreadPool(Math.min(prepared.size(), parallelStations()));
        try {
            AtomicInteger done = new AtomicInteger();
            List<CompletableFuture<T>> running = prepared.stream()
                    .map(station -> CompletableFuture.supplyAsync(() -> job.apply(station), threads)
                            .whenComplete(
                                    (result, failure) -> progress.reached(done.incrementAndGet(), prepared.size())))
                    .toList();
            CompletableFuture.allOf(running.toArray(CompletableFuture<?>[]::new))
                    .join();
            return running.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            threads.shutdown();
        }
    }

    /** What is wrong with the network as a whole. */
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

    private Supplier<PreparedStation.Settings> prepare(NetworkStation station, String defaultProfile) {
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
            return () -> new PreparedStation.Settings(input, profile);
        } catch (SolqcException e) {
            inputs.addAll(MentionedFiles.of(station));
            return () -> {
                throw e;
            };
        }
    }

    /** Found only when a station asks, since every station's header may have to be read for it. */
    private NearestStations neighbours() {
        if (neighbours == null) {
            neighbours = new NearestStations(stations);
        }
        return neighbours;
    }
}
