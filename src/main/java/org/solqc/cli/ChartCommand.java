package org.solqc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.record.stripchart.Digitiser;
import org.solqc.series.Position;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "chart",
        description = "Measure the area under the trace of scanned strip charts.",
        footer = {"", "Example:", "  solqc chart scans/1978-*.tif --ppi 300 -o areas.csv --traces checked"})
final class ChartCommand extends Action {
    @CommandLine.Parameters(
            paramLabel = "IMAGE",
            arity = "1..*",
            description = "TIFF, PNG or JPEG, one day each, with its date in its name.")
    List<Path> images = new ArrayList<>();

    @Option(
            names = "--ppi",
            paramLabel = "NUMBER",
            order = 1,
            description = "The scans' pixels per inch (default: 300).")
    double ppi = 300;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE|-",
            order = 2,
            description = "Write the areas as CSV.")
    @Nullable
    Path output;

    @Option(names = "--summary", paramLabel = "FILE", order = 3, description = "Write the figures as JSON.")
    @Nullable
    Path summary;

    @Option(
            names = "--traces",
            paramLabel = "DIR",
            order = 4,
            description = "Where each chart's trace and overlay go (default: beside -o or --summary).")
    @Nullable
    Path traces;

    @Option(
            names = "--lat",
            paramLabel = "DEGREES",
            order = 5,
            description = "With --lon, gives the traces a time axis.")
    @Nullable
    Double lat;

    @Option(names = "--lon", paramLabel = "DEGREES", order = 6, description = "Longitude, east positive.")
    @Nullable
    Double lon;

    @Override
    int run(Terminal terminal) {
        if ((lat == null) != (lon == null)) {
            throw new SolqcException("only half of the position is known. Give both --lat and --lon.");
        }
        Position position = lat == null || lon == null ? null : Position.of(lat, lon, Place.NOWHERE);
        Path folder = traces != null
                ? traces
                : Stream.of(output, summary)
                        .filter(Objects::nonNull)
                        .map(Path::getParent)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(Path.of("."));
        return terminal.deliver(
                images,
                output,
                summary,
                (outputs, areas) -> new Digitiser(ppi, position, folder, outputs).run(images, areas));
    }
}
