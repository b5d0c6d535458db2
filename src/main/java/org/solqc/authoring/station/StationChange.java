package org.solqc.authoring.station;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.series.Plane;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.solar.Incidence;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlValue;

/** One item of an example's {@code changes}: what happens to which variables, and when. */
final class StationChange {
    private static final List<String> OPERATIONS =
            List.of("multiply", "add", "set", "cap", "noise", "shift", "copy", "bridge", "beam", "plane");
    private static final String[] KEYS = Stream.of(
                    OPERATIONS, ChosenTimes.KEYS, List.of("variables", "share", "lasting"))
            .flatMap(List::stream)
            .toArray(String[]::new);

    private enum Bridging {
        FLAT,
        LINE;

        @Override
        public String toString() {
            return Names.lower(name());
        }
    }

    private final YamlValue yaml;
    private final MadeUpStation station;
    private final Random random;
    private final ChosenTimes times;
    private final BitSet chosen = new BitSet();

    StationChange(YamlValue yaml, MadeUpStation station, long seed) {
        this.yaml = yaml.with(KEYS);
        this.station = station;
        this.random = new Random(seed);
        this.times = ChosenTimes.of(
                yaml, station.position, station.sun, station.startOf(0), station.startOf(station.pieces));
        double share = yaml.find("share").map(YamlValue::number).orElse(1.0);
        if (!(share > 0 && share <= 1)) {
            throw yaml.get("share").place().problem("'share' lies above 0 and up to 1. Write 5 % as 0.05.");
        }
        long lasting = yaml.find("lasting")
                .map(length -> Step.parse(length.text(), length.place()).millis())
                .orElse(station.step);
        long lead = lasting < Step.DAY ? 0 : station.position.meanTimeOffsetMillis();
        for (int piece = 0; piece < station.pieces; piece++) {
            long time = station.middleOf(piece);
            boolean drawn = new SplittableRandom(seed + Math.floorDiv(time + lead, lasting)).nextDouble() < share;
            chosen.set(piece, drawn && times.holds(time));
        }
        if (chosen.isEmpty()) {
            throw yaml.place()
                    .problem("this change meets no row. Check its dates, hours, angles and share against the"
                            + " example's 'time' and 'days'.");
        }
    }

    void applyTo(Map<String, double[]> columns) {
        List<String> operations =
                yaml.entries().keySet().stream().filter(OPERATIONS::contains).toList();
        if (operations.isEmpty()) {
            throw yaml.place()
                    .problem("this change does nothing. Give it one of " + String.join(", ", OPERATIONS) + ".");
        }
        for (String variable : MadeUpStation.namesIn(yaml.get("variables"), columns.keySet(), columns.keySet())) {
            double[] values = Objects.requireNonNull(columns.get(variable));
            for (String operation : operations) {
                IntToDoubleFunction changed = changed(operation, variable, values.clone());
                chosen.stream().forEach(piece -> values[piece] = changed.applyAsDouble(piece));
            }
        }
    }

    /** The new value of each piece. */
    private IntToDoubleFunction changed(String operation, String variable, double[] old) {
        YamlValue given = yaml.get(operation);
        return switch (operation) {
            case "copy" -> {
                MadeUpStation.namesIn(given, MadeUpWeather.VARIABLES, List.of());
                double[] other = station.truth(given.text());
                yield piece -> other[piece];
            }
            case "bridge" -> bridged(Names.constant(Bridging.class, "bridge", given.text(), given.place()), old);
            case "plane" -> facing(given.with("tilt", "azimuth"), variable, old);
            case "set" -> given.isPresent() ? ramp(given) : piece -> Double.NaN;
            default -> byNumber(operation, ramp(given), variable, old);
        };
    }

    private IntToDoubleFunction ramp(YamlValue given) {
        Bounds bounds = Bounds.of(given);
        return piece -> bounds.at(times.progress(station.middleOf(piece)));
    }

    private IntToDoubleFunction byNumber(String operation, IntToDoubleFunction number, String variable, double[] old) {
        return switch (operation) {
            case "multiply" -> piece -> old[piece] * number.applyAsDouble(piece);
            case "add" -> piece -> old[piece] + number.applyAsDouble(piece);
            case "cap" -> piece -> Math.min(old[piece], number.applyAsDouble(piece));
            case "shift" -> piece -> between(old, piece - number.applyAsDouble(piece) * piecesInMinute());
            case "noise" -> {
                double[] ofRow = IntStream.range(0, station.pieces / station.piecesInRow)
                        .mapToDouble(row -> random.nextGaussian())
                        .toArray();
                yield piece -> old[piece] + number.applyAsDouble(piece) * ofRow[piece / station.piecesInRow];
            }
            default ->
                withBeam(
                        variable,
                        old,
                        piece ->
                                number.applyAsDouble(piece) * (variable.equals(Variables.DNI) ? 1 : station.mu[piece]));
        };
    }

    private double piecesInMinute() {
        return (double) Step.MINUTE * station.piecesInRow / station.step;
    }

    private static double between(double[] values, double place) {
        int before = (int) Math.floor(place);
        int after = (int) Math.ceil(place);
        return before < 0 || after >= values.length
                ? Double.NaN
                : values[before] + (place - before) * (values[after] - values[before]);
    }

    private IntToDoubleFunction bridged(Bridging how, double[] old) {
        return piece -> {
            int first = chosen.previousClearBit(piece) + 1;
            int last = chosen.nextClearBit(piece) - 1;
            return how == Bridging.FLAT || first == last
                    ? old[first]
                    : old[first] + (old[last] - old[first]) * (piece - first) / (last - first);
        };
    }

    private IntToDoubleFunction facing(YamlValue given, String variable, double[] old) {
        Plane plane = Plane.of(given.get("tilt").number(), given.get("azimuth").number(), given.place());
        return withBeam(
                variable,
                old,
                piece -> Incidence.meanCosine(station.sun, plane, station.startOf(piece), station.startOf(piece + 1)));
    }

    /** Gives a sensor another share of dni than a healthy one gets. */
    private IntToDoubleFunction withBeam(String variable, double[] old, IntToDoubleFunction share) {
        IntToDoubleFunction usual =
                switch (variable) {
                    case Variables.GHI -> piece -> station.mu[piece];
                    case Variables.DNI -> piece -> 1;
                    case Variables.DHI -> piece -> 0;
                    default ->
                        throw yaml.place()
                                .problem("'beam' and 'plane' change only ghi, dni and dhi, and not " + variable
                                        + ". Name some of those under 'variables'.");
                };
        double[] dni = station.truth(Variables.DNI);
        return piece ->
                Math.max(0, old[piece] + dni[piece] * (share.applyAsDouble(piece) - usual.applyAsDouble(piece)));
    }
}
