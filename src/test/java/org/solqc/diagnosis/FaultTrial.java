package org.solqc.diagnosis;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.Validator;
import org.solqc.input.Input;
import org.solqc.samples.Sky;
import org.solqc.samples.StationFault;
import org.solqc.samples.Weather;
import org.solqc.series.CheckedRow;
import org.solqc.series.Diagnosis;
import org.solqc.series.Observation;
import org.solqc.series.Position;
import org.solqc.series.Quality;
import org.solqc.series.Step;
import org.solqc.series.Summary;
import org.solqc.solar.Sun;
import org.solqc.support.text.Decimals;
import org.solqc.testing.Real;

/**
 * What {@code recommended} makes of a station with one fault planted in it.
 *
 * @param caught of the daytime values that the fault moved by over 20 W/m2 and a tenth, the share that is flagged; NaN without any
 * @param falselyFlagged of the daytime values on days that it left alone, the share that is flagged; NaN without any
 * @param named whether a diagnosis of its kind lays it at the right variable, in its time, and with the right figures
 * @param others the diagnoses of other kinds, but for closure_bias and night_offset
 */
public record FaultTrial(double caught, double falselyFlagged, boolean named, List<Diagnosis> others) {
    private static final Validator VALIDATOR = Validator.of("recommended");
    private static final List<String> AIR = List.of("temp_air", "relative_humidity");
    private static final Map<String, Double> TOLERANCES = Map.of(
            "ceiling", 2.0,
            "azimuth", 3.0,
            "minutes_per_day", 0.2,
            "degrees", 0.8,
            "towards", 35.0,
            "factor", 0.015,
            "percent_per_year", 4.0,
            "percent_per_day", 0.2);

    /** What a station has to tell a fault by. The twin is a healthy second ghi, given as a reference. */
    public enum Layout {
        THREE,
        ALONE,
        TWIN;

        List<String> components() {
            return this == THREE ? List.of("ghi", "dni", "dhi") : List.of("ghi");
        }

        /** Those in which a fault can be seen. */
        public static List<Layout> showing(StationFault fault) {
            return switch (fault) {
                case DEW, SNOW, TILT, GHI_STEP, DRIFT -> List.of(THREE, TWIN);
                case SHADE_BALL_OFF, DNI_STEP, DHI_STEP, SOILING -> List.of(THREE);
                default -> List.of(THREE, ALONE);
            };
        }
    }

    /** A healthy station, whose values are whole numbers of W/m2 until they are averaged. */
    public record Site(List<Weather.Reading> rows, Position position) {
        /** A copy that can be changed. */
        public List<Weather.Reading> copy() {
            return rows.stream()
                    .map(row -> new Weather.Reading(row.time(), row.sun(), new HashMap<>(row.values())))
                    .toList();
        }

        public Site days(int from, int to) {
            int perDay = (int) Duration.ofDays(1)
                    .dividedBy(Duration.between(rows.get(0).time(), rows.get(1).time()));
            return new Site(rows.subList(from * perDay, to * perDay), position);
        }

        public static Site abashiri() {
            Position position = new Position(44.018, 144.28);
            Sun sun = new Sun(position, 1367);
            List<Weather.Reading> rows = new ArrayList<>();
            Validator.of("bsrn").validate(Input.files(Real.abashiriYear()), row -> {
                Map<String, Double> values = new HashMap<>();
                Stream.concat(Layout.THREE.components().stream(), AIR.stream())
                        .forEach(name -> values.put(name, row.value(name)));
                long start = row.time().toEpochMilli();
                rows.add(new Weather.Reading(row.time(), sun.over(start, start + Step.MINUTE), Map.copyOf(values)));
            });
            return new Site(rows, position);
        }

        /** Validates rows of this site, as means of so many each. */
        public Summary validate(List<Weather.Reading> changed, Layout layout, int averaged, Consumer<CheckedRow> sink) {
            List<String> variables =
                    Stream.concat(layout.components().stream(), AIR.stream()).toList();
            Input input = Input.rows(means(changed, variables, averaged))
                    .lat(position.lat())
                    .lon(position.lon())
                    .alt(50);
            if (layout == Layout.TWIN) {
                List<Weather.Reading> twin = copy();
                twin.forEach(row -> row.set(
                        "ghi", row.get("dhi") + row.get("dni") * row.sun().mu()));
                input = input.reference(Input.rows(means(twin, List.of("ghi"), averaged)));
            }
            return VALIDATOR.validate(input, sink);
        }
    }

    private static List<Observation> means(List<Weather.Reading> rows, List<String> variables, int averaged) {
        List<Observation> means = new ArrayList<>();
        for (int from = 0; from + averaged <= rows.size(); from += averaged) {
            Observation mean = Observation.at(rows.get(from).time());
            for (String variable : variables) {
                int digits = AIR.contains(variable) ? 1 : 0;
                mean = mean.with(
                        variable,
                        Decimals.round(
                                mean(rows, from, averaged, row -> Decimals.round(row.get(variable), digits)), 1));
            }
            means.add(mean);
        }
        return means;
    }

    private static double mean(
            List<Weather.Reading> rows, int from, int count, ToDoubleFunction<Weather.Reading> value) {
        return rows.subList(from, from + count).stream()
                .mapToDouble(value)
                .average()
                .orElseThrow();
    }

    public static FaultTrial of(Site site, StationFault fault, Layout layout, int averaged, long seed) {
        List<Weather.Reading> rows = site.copy();
        Map<String, Double> figures = fault.plantIn(
                new Sky(rows, site.position, 100 * seed + fault.name().length()));
        String variable = fault.variable.isEmpty() ? "ghi" : fault.variable;
        IntPredicate moved =
                i -> Math.abs(rows.get(i).get(variable) - site.rows.get(i).get(variable)) > 0;
        IntFunction<LocalDate> date = i -> LocalDate.ofInstant(
                rows.get(i).time().plusMillis(site.position.meanTimeOffsetMillis()), ZoneOffset.UTC);
        TreeSet<LocalDate> touched = IntStream.range(0, rows.size())
                .filter(i -> moved.test(i) && rows.get(i).sun().mu() > 0)
                .mapToObj(date)
                .collect(Collectors.toCollection(TreeSet::new));

        DoubleSummaryStatistics caught = new DoubleSummaryStatistics();
        DoubleSummaryStatistics falsely = new DoubleSummaryStatistics();
        int[] next = {0};
        Summary summary = site.validate(rows, layout, averaged, row -> {
            int from = averaged * next[0]++;
            double truth = mean(site.rows, from, averaged, each -> each.get(variable));
            if (row.toa() > 0 && !touched.contains(date.apply(from))) {
                layout.components().forEach(each -> falsely.accept(isFlagged(row, each) ? 1 : 0));
            } else if (row.toa() > 0
                    && Math.abs(row.value(variable) - truth) > Math.max(20, truth / 10)
                    && IntStream.range(from, from + averaged).allMatch(moved)) {
                caught.accept(isFlagged(row, variable) ? 1 : 0);
            }
        });

        Predicate<Diagnosis> isRight = found -> found.kind().equals(fault.kind)
                && (fault.variable.isEmpty()
                        || found.variables().equals(List.of(variable))
                        || (Layout.showing(fault).contains(Layout.ALONE)
                                && found.variables().contains(variable)))
                && !found.start().isBefore(touched.first().minusDays(10))
                && !found.end().isAfter(touched.last().plusDays(10))
                && figures.entrySet().stream()
                        .allMatch(figure -> Math.abs(found.figures().get(figure.getKey()) - figure.getValue())
                                <= TOLERANCES.get(figure.getKey()));
        return new FaultTrial(
                caught.getSum() / caught.getCount(),
                falsely.getSum() / falsely.getCount(),
                summary.diagnoses().stream().anyMatch(isRight),
                summary.diagnoses().stream()
                        .filter(found -> !List.of(fault.kind, "closure_bias", "night_offset")
                                .contains(found.kind()))
                        .toList());
    }

    public static boolean isFlagged(CheckedRow row, String variable) {
        return row.quality(variable) == Quality.SUSPECT || row.quality(variable) == Quality.BAD;
    }
}
