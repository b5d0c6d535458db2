package org.solqc.authoring.station;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import org.solqc.series.Observation;
import org.solqc.series.Position;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.solar.Sun;
import org.solqc.solar.Sunlight;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlValue;

/**
 * The weather that an example describes, and what sensors make of it. It is worked out in pieces of ten minutes at most,
 * so that a shadow or a late clock shows in an hour's mean as it would at a real station.
 */
public final class MadeUpStation {
    private static final long LONGEST_PIECE = 10 * Step.MINUTE;
    private static final int MOST_PIECES = 1_100_000;
    private static final List<String> COMPONENTS = List.of(Variables.GHI, Variables.DNI, Variables.DHI);

    final Position position;
    final Sun sun;
    final long step;
    final int piecesInRow;
    final int pieces;
    final double[] mu;
    private final long firstStamp;
    private final long start;
    private final long seed;
    private final Map<String, double[]> weather = new HashMap<>();

    /** The rows of some sensors, and what they would have been without the changes. */
    public record Written(List<Observation> rows, Map<String, double[]> healthy) {}

    /** Reads {@code days}, {@code sky} and {@code seed}. */
    public MadeUpStation(YamlValue yaml, Position position, double alt, Instant first, Step step) {
        this.position = position;
        this.sun = new Sun(position, 1367);
        this.step = step.millis();
        this.piecesInRow = (int) ((this.step + LONGEST_PIECE - 1) / LONGEST_PIECE);
        if (this.step < Step.MINUTE || this.step > Step.DAY) {
            throw yaml.get("step").place().problem("a made-up station has a step from 1min to 1d. Correct 'step'.");
        }
        double rows = Math.floor(yaml.get("days").number() * Step.DAY / this.step);
        if (rows < 2 || rows * piecesInRow > MOST_PIECES) {
            throw yaml.get("days")
                    .place()
                    .problem("a made-up station has two rows or more, and at most 20 years, or 2 years of minutes."
                            + " Correct 'days'.");
        }
        this.pieces = (int) (rows * piecesInRow);
        this.firstStamp = first.toEpochMilli();
        // A daily row is the station's own day.
        this.start = firstStamp - (step.isSubDaily() ? 0 : position.meanTimeOffsetMillis());
        this.seed = yaml.find("seed").map(YamlValue::number).orElse(1.0).longValue();
        this.mu = new double[pieces];
        List<MadeUpWeather.DaySky> skies = yaml.get("sky").items().stream()
                .map(sky -> Names.constant(MadeUpWeather.DaySky.class, "sky", sky.text(), sky.place()))
                .toList();
        invent(new MadeUpWeather(
                sun, position, alt, skies.isEmpty() ? List.of(MadeUpWeather.DaySky.MIXED) : skies, seed));
    }

    private void invent(MadeUpWeather source) {
        double[][] columns = new double[MadeUpWeather.VARIABLES.size()][pieces];
        for (int piece = 0; piece < pieces; piece++) {
            Sunlight light = sun.over(startOf(piece), startOf(piece + 1));
            mu[piece] = light.mu();
            double[] values = source.next(startOf(piece), step / piecesInRow, light);
            for (int i = 0; i < values.length; i++) {
                columns[i][piece] = values[i];
            }
        }
        for (int i = 0; i < columns.length; i++) {
            weather.put(MadeUpWeather.VARIABLES.get(i), columns[i]);
        }
    }

    long startOf(int piece) {
        return start + piece * step / piecesInRow;
    }

    long middleOf(int piece) {
        return (startOf(piece) + startOf(piece + 1)) / 2;
    }

    /** The true values of a variable, which must not be changed. */
    double[] truth(String variable) {
        return Objects.requireNonNull(weather.get(variable));
    }

    /**
     * Reads {@code variables} and {@code changes}.
     *
     * @param known the variables that a profile can read
     * @param logger tells one set of sensors from another, so that each has noise of its own
     */
    public Written write(YamlValue yaml, Collection<String> known, int logger) {
        SplittableRandom seeds = new SplittableRandom(31 * seed + logger);
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (String variable : namesIn(yaml.get("variables"), known, COMPONENTS)) {
            columns.put(variable, measured(variable, new Random(seeds.nextLong())));
        }
        Map<String, double[]> healthy = means(columns);
        for (YamlValue change : yaml.get("changes").items()) {
            new StationChange(change, this, seeds.nextLong()).applyTo(columns);
        }
        Map<String, double[]> means = means(columns);
        List<Observation> rows = new ArrayList<>();
        for (int row = 0; row < pieces / piecesInRow; row++) {
            Observation observation = Observation.at(Instant.ofEpochMilli(firstStamp + row * step));
            for (Map.Entry<String, double[]> column : means.entrySet()) {
                observation = observation.with(column.getKey(), column.getValue()[row]);
            }
            rows.add(observation);
        }
        return new Written(rows, healthy);
    }

    /** The variables that a list names, each of which must be known; {@code otherwise} if it names none. */
    public static List<String> namesIn(YamlValue list, Collection<String> known, Collection<String> otherwise) {
        for (YamlValue name : list.items()) {
            if (!known.contains(name.text())) {
                throw name.place()
                        .problem("there is no variable " + Names.quote(name.text()) + " here. "
                                + Names.suggest(name.text(), known));
            }
        }
        return list.items().isEmpty() ? List.copyOf(otherwise) : list.texts();
    }

    /** A variable that the weather lacks is missing, until a change gives it values. */
    private double[] measured(String variable, Random random) {
        double[] values = new double[pieces];
        double[] truth = weather.get(variable);
        double noise = COMPONENTS.contains(variable) ? 0.001 : 0;
        Arrays.setAll(values, piece -> truth == null ? Double.NaN : truth[piece] * (1 + noise * random.nextGaussian()));
        return values;
    }

    private Map<String, double[]> means(Map<String, double[]> columns) {
        Map<String, double[]> means = new LinkedHashMap<>();
        columns.forEach((variable, values) -> {
            double[] sums = new double[pieces / piecesInRow];
            for (int piece = 0; piece < pieces; piece++) {
                sums[piece / piecesInRow] += values[piece];
            }
            // A logger gives more decimals to a column of small numbers, such as kW/m2.
            int decimals = Arrays.stream(values).anyMatch(value -> Math.abs(value) > 3) ? 1 : 3;
            Arrays.setAll(sums, row -> Decimals.round(sums[row] / piecesInRow, decimals));
            means.put(variable, sums);
        });
        return means;
    }
}
