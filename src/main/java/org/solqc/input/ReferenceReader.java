package org.solqc.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.reading.ReadingWindow;
import org.solqc.input.reading.ReferenceSource;
import org.solqc.input.reference.JoinedSeries;
import org.solqc.input.reference.References;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;
import org.solqc.series.WantedVariables;

/** Reads the references that an {@link Input} names. Internal. */
public final class ReferenceReader {
    private ReferenceReader() {}

    /** The series with the input's references, if it has any. It takes the series over, also if it throws. */
    public static Series join(
            Series series, Input input, WantedVariables wanted, double minCoverage, UnaryOperator<Series> preparation) {
        try {
            return read(series.info(), input, wanted, minCoverage, preparation)
                    .<Series>map(references -> new JoinedSeries(series, references))
                    .orElse(series);
        } catch (RuntimeException e) {
            series.close();
            throw e;
        }
    }

    /** Empty if the input names none. Each goes through {@code preparation}, which takes it over. */
    public static Optional<References> read(
            SeriesInfo station,
            Input input,
            WantedVariables wanted,
            double minCoverage,
            UnaryOperator<Series> preparation) {
        if (input.options.references.isEmpty()) {
            return Optional.empty();
        }
        List<References.Named> read = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        for (ReferenceSource source : input.options.references) {
            // A station file that solqc wrote names the references that are still on the command line.
            if (!source.files().isEmpty() && !seen.add(identityOf(source))) {
                continue;
            }
            if (isOwnData(source, input)) {
                warnings.add(References.remark(
                        source.name(),
                        "it is the station's own data, which always agrees with itself. Name another series."));
            }
            ReferenceSource placed = source.beside(input.options, station.station());
            try {
                read.add(new References.Named(
                        source.name(), preparation.apply(SeriesReader.readReference(placed, wanted))));
            } catch (SolqcException e) {
                ReadingWindow window = placed.options().window;
                boolean silent = window != null && window.isEmpty();
                if (!source.dispensable() && !silent) {
                    read.forEach(reference -> reference.series().close());
                    throw Place.NOWHERE.problem(References.remark(source.name(), e.forCommandLine()), e);
                }
                warnings.add(References.remark(
                        source.name(),
                        (silent ? "it has no rows in these days" : "it cannot be read") + ", and was left out."));
            }
        }
        return Optional.of(new References(station, read, minCoverage, warnings));
    }

    private static Set<Path> placesOf(List<Path> files) {
        return files.stream().map(file -> file.toAbsolutePath().normalize()).collect(Collectors.toSet());
    }

    private static List<Object> identityOf(ReferenceSource source) {
        InputOptions options = source.options();
        return Arrays.asList(
                placesOf(source.files()),
                options.columns.entrySet().stream()
                        .map(column -> column.getKey() + "=" + column.getValue().header())
                        .toList(),
                options.where,
                options.sheet,
                options.lat,
                options.lon);
    }

    private static boolean isOwnData(ReferenceSource source, Input input) {
        return !source.files().isEmpty()
                && source.options().columns.isEmpty()
                && input.options.columns.isEmpty()
                && placesOf(source.files()).equals(placesOf(input.files));
    }
}
