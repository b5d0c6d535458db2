package org.solqc.status;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.solqc.error.FileProblems;
import org.solqc.error.SolqcException;
import org.solqc.input.reading.FileSpans;
import org.solqc.input.reading.ReadingWindow;
import org.solqc.network.NetworkRun;
import org.solqc.network.StationGrid;
import org.solqc.output.Output;
import org.solqc.output.Outputs;
import org.solqc.report.page.Page;
import org.solqc.run.Progress;
import org.solqc.series.Step;

/** Validates a network's last days, and brings its incidents up to date. */
public final class StatusRun {
    private static final String NAME = "status";

    /** A file's lock keeps out other processes, and this the other threads. */
    private static final Object ONE_AT_A_TIME = new Object();

    private final NetworkRun network;
    private final Path folder;
    private final int days;

    public StatusRun(Path networkFile, Path folder, String defaultProfile, int days) {
        this.network = new NetworkRun(networkFile, folder, defaultProfile, NAME);
        this.folder = folder;
        this.days = days;
    }

    public List<String> warnings() {
        return network.warnings();
    }

    /**
     * Waits for any other run on the folder. The morning is told once all is on disk, and remembered only if that succeeds.
     *
     * @param now null for the present
     */
    public Morning run(@Nullable Instant now, Progress progress, Consumer<Morning> teller) {
        Outputs.createFolder(folder);
        Path lock = folder.resolve("." + NAME + ".lock");
        synchronized (ONE_AT_A_TIME) {
            try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                channel.lock();
                return runAlone(now, progress, teller);
            } catch (IOException e) {
                throw FileProblems.unwritable(lock.toString(), e);
            }
        }
    }

    private Morning runAlone(@Nullable Instant given, Progress progress, Consumer<Morning> teller) {
        Instant now = given != null ? given : Instant.now().truncatedTo(ChronoUnit.SECONDS);
        Path file = folder.resolve(NAME + ".json");
        Path spansFile = folder.resolve("." + NAME + ".files");
        StatusFile status = new StatusFile(file);
        if (now.isBefore(status.now)) {
            throw new SolqcException(
                    file.toString(),
                    0,
                    "is of " + status.now + ", which is later than " + now
                            + ". To replay an earlier morning, give another folder.");
        }
        status.now = now;
        try (Outputs outputs = network.outputs()) {
            // The first takes its name first, right after the telling.
            Output json = outputs.open(file);
            Output index = outputs.open(folder.resolve("index.html"));
            Output savedSpans = outputs.open(spansFile);
            FileSpans spans = new FileSpans(spansFile);
            ReadingWindow window = new ReadingWindow(now.toEpochMilli() - days * Step.DAY, now.toEpochMilli(), spans);
            List<StationMorning> stations = network.eachStation(
                    progress, station -> new StationMorning(station, status.station(station.name()), window.again()));
            List<StationIncidents> incidents =
                    stations.stream().map(station -> station.incidents).toList();
            Morning morning = new Morning(now, incidents);
            json.text(status.toJson(incidents));
            index.text(page(morning, stations, window));
            savedSpans.text(spans.toString());
            outputs.commit(() -> teller.accept(morning));
            return morning;
        }
    }

    private static String page(Morning morning, List<StationMorning> stations, ReadingWindow window) {
        Page page = morning.page();
        long last = stations.stream()
                .map(station -> station.result.outline().days())
                .filter(own -> !own.isEmpty())
                .mapToLong(NavigableMap::lastKey)
                .reduce(Math.floorDiv(window.until - Step.DAY / 2, Step.DAY), Math::max);
        StationGrid.addTo(
                page,
                stations.stream()
                        .sorted(Comparator.comparing(station -> station.incidents.all.stream()
                                .map(incident -> incident.stage)
                                .min(Comparator.naturalOrder())
                                .orElse(KnownIncident.Stage.CLOSED)))
                        .map(station -> new StationGrid.GridRow(station.result, station.incidents.lastSeen))
                        .toList(),
                Math.floorDiv(window.from, Step.DAY) + 1,
                last,
                true);
        return page.html();
    }
}
