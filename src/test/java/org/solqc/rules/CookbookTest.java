package org.solqc.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.ManualPage;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

/** Each recipe of the cookbook page, on a real month of minutes at Lyngby, against a plain computation on the file's cells. */
class CookbookTest {
    private static final String MONTH = "dtu/dtu_2024_04.csv.gz";
    private static final Instant START = Instant.parse("2024-04-01T00:00:00Z");
    private static final double LONGITUDE = 12.52505;

    /** For a row so near a limit that the two solar models may differ on it. */
    private static final String EITHER = "either";

    @TempDir
    Path folder;

    private List<Map<String, String>> cells;

    @BeforeEach
    void readTheMonth() throws IOException {
        new ManualPage(Path.of("docs/cookbook.md")).saveFiles(folder);
        cells = Csv.parse(unpacked(MONTH));
        assertThat(cells).hasSize(30 * 1440);
    }

    private static String unpacked(String name) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(Real.data(name)))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private double cell(String header, int row) {
        return row < 0 || row >= cells.size() ? Double.NaN : Csv.number(cells.get(row), header);
    }

    private static AlmanacSun sun(int row) {
        return AlmanacSun.at(START.plusSeconds(60L * row + 30), 55.79064, LONGITUDE);
    }

    /** The outcome for a value that is so far inside its limit. */
    private static String byMargin(double margin, double doubt) {
        if (Double.isNaN(margin)) {
            return "untested";
        }
        return Math.abs(margin) < doubt ? EITHER : margin >= -1e-9 ? "passed" : "failed";
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private List<Map<String, String>> validate(String profile, Object... more) {
        return Run.rows(
                "validate",
                Real.data(MONTH),
                Real.DTU,
                "--profile",
                folder.resolve(profile),
                "--detail",
                List.of(more));
    }

    private static void assertSame(List<Map<String, String>> rows, String check, IntFunction<String> expected) {
        List<String> outcomes = Csv.column(rows, check);
        List<String> wanted = IntStream.range(0, rows.size()).mapToObj(expected).toList();
        assertThat(wanted).contains("passed", "failed");
        assertThat(Collections.frequency(wanted, EITHER)).isLessThan(rows.size() / 200);
        assertThat(IntStream.range(0, rows.size())
                        .filter(i ->
                                !wanted.get(i).equals(EITHER) && !wanted.get(i).equals(outcomes.get(i)))
                        .mapToObj(i -> "not " + wanted.get(i) + ": " + rows.get(i))
                        .limit(3))
                .isEmpty();
    }

    @Test
    void aSpike() {
        assertSame(validate("spike.yaml"), "ghi.spike", row -> {
            double[] around = IntStream.rangeClosed(row - 17, row + 17)
                    .mapToDouble(i -> cell("GHI", i))
                    .filter(Double::isFinite)
                    .toArray();
            double median = median(Arrays.stream(around));
            double mad = median(Arrays.stream(around).map(value -> Math.abs(value - median)));
            return around.length < 5
                    ? "untested"
                    : byMargin(Math.max(300, 8 * mad) - Math.abs(cell("GHI", row) - median), 0);
        });
    }

    @Test
    void aStuckSensor() {
        assertSame(validate("stuck.yaml", "--set", "temp_air.stuck.minutes=30"), "temp_air.stuck", row -> {
            double value = cell("air_temperature", row);
            long before = IntStream.iterate(row - 1, i -> cell("air_temperature", i) == value, i -> i - 1)
                    .count();
            long onward = IntStream.iterate(row, i -> cell("air_temperature", i) == value, i -> i + 1)
                    .count();
            return Double.isNaN(value) ? "untested" : byMargin(30.0 - before - onward, 0);
        });
    }

    @Test
    void aDarkDay() {
        IntFunction<Integer> day = row -> (int) Math.floor((row + 0.5 + 4 * LONGITUDE) / 1440);
        Map<Integer, Double> clearness = new HashMap<>();
        IntStream.range(0, cells.size())
                .filter(row -> !Double.isNaN(cell("GHI", row)))
                .boxed()
                .collect(Collectors.groupingBy(day::apply))
                .forEach((date, rows) -> clearness.put(
                        date,
                        rows.size() <= 0.9 * 1440
                                ? Double.NaN
                                : rows.stream()
                                                .mapToDouble(row -> cell("GHI", row))
                                                .sum()
                                        / rows.stream()
                                                .map(CookbookTest::sun)
                                                .mapToDouble(sun -> sun.i0() * sun.mu())
                                                .sum()));
        assertSame(
                validate("dark.yaml"),
                "ghi.dark_day",
                row -> Double.isNaN(cell("GHI", row)) ? "untested" : byMargin(clearness.get(day.apply(row)) - 0.1, 0));
    }

    @Test
    void aClearSkyCeiling() {
        assertSame(validate("ceiling.yaml"), "ghi.clear_sky", row -> {
            // Ineichen's simplified Solis, for an optical depth of 0.1 and 1 cm of water.
            double hPa = cell("air_pressure", row);
            double pressure = Math.log((Double.isNaN(hPa) ? 1007.3 : hPa) / 1013.25);
            double mu = sun(row).mu();
            double clear = sun(row).i0()
                    * (1.1782 + 0.071 * pressure)
                    * mu
                    * Math.exp(-(0.394 + 0.1079 * pressure) / Math.pow(mu, 0.405181));
            return byMargin(1.3 * clear + 50 - cell("GHI", row), 0.5);
        });
    }

    @Test
    void twinSensors() {
        // Under cloud the diffuse is a twin of the global.
        List<Map<String, String>> rows = validate("twins.yaml", "--column", "ghi2=DHI");
        assertSame(
                rows,
                "twins",
                row -> byMargin(
                        0.05 * Math.abs(cell("DHI", row)) + 10 - Math.abs(cell("GHI", row) - cell("DHI", row)), 0));
        assertSame(
                rows,
                "ghi2.rare",
                row -> byMargin(
                        Math.min(
                                cell("DHI", row) + 2,
                                1.2 * sun(row).i0() * Math.pow(sun(row).mu(), 1.2) + 50 - cell("DHI", row)),
                        0));
    }

    @Test
    void aTiltedSensor() {
        // The level pyranometer stands in for a sensor that has fallen flat.
        assertSame(
                validate("tilted.yaml", "--station", folder.resolve("site.yaml"), "--column", "poa_global=GHI"),
                "poa_global.vs_parts",
                row -> {
                    AlmanacSun sun = sun(row);
                    double expected = cell("DNI", row) * Math.max(0, sun.up() * Math.sqrt(0.75) - sun.north() * 0.5)
                            + cell("DHI", row);
                    if (Math.abs(sun.elevation() - 10) < 0.02) {
                        return EITHER;
                    }
                    return sun.elevation() < 10
                            ? "untested"
                            : byMargin(0.25 * expected + 30 - Math.abs(cell("GHI", row) - expected), 0.3);
                });
    }

    /** KNMI's daily sums in J/cm2, as W/m2 by date. */
    private static Map<LocalDate, Double> knmi(String station) throws IOException {
        List<List<String>> lines = unpacked("knmi/etmgeg_" + station + ".txt.gz")
                .lines()
                .map(line -> List.of(line.replace(" ", "").split(",", -1)))
                .toList();
        int column = lines.stream()
                .filter(line -> line.contains("YYYYMMDD"))
                .findFirst()
                .orElseThrow()
                .indexOf("Q");
        return lines.stream()
                .filter(line -> line.get(0).equals(station) && !line.get(column).isEmpty())
                .collect(Collectors.toMap(
                        line -> LocalDate.parse(line.get(1), DateTimeFormatter.BASIC_ISO_DATE),
                        line -> Double.parseDouble(line.get(column)) / 8.64));
    }

    @Test
    void threeNeighbours() throws IOException {
        Map<LocalDate, Double> own = knmi("260");
        List<Map<LocalDate, Double>> others = List.of(knmi("269"), knmi("348"), knmi("356"));
        List<Map<String, String>> rows = Run.rows(
                "validate",
                Real.data("knmi/etmgeg_260.txt.gz"),
                Real.DE_BILT,
                "--profile",
                folder.resolve("neighbour.yaml"),
                "--detail",
                Stream.of("269", "348", "356")
                        .map(station -> "--reference=" + Real.data("knmi/etmgeg_" + station + ".txt.gz"))
                        .toList());
        assertSame(rows, "ghi.reference", row -> {
            LocalDate date = LocalDate.parse(rows.get(row).get("time"));
            double reference = median(others.stream().mapToDouble(other -> other.getOrDefault(date, Double.NaN)));
            return byMargin(0.3 * reference + 20 - Math.abs(own.getOrDefault(date, Double.NaN) - reference), 0);
        });
    }

    @Test
    void aNeighbourWithHours() {
        IntFunction<Double> hourly = hour -> Math.max(0, cell("GHI", hour * 60 + 30));
        Path hours = Texts.write(
                folder,
                "hours.csv",
                IntStream.range(0, 720)
                        .mapToObj(hour -> START.plusSeconds(3600L * hour) + "," + hourly.apply(hour) + "\n")
                        .collect(Collectors.joining("", "time,ghi\n", "")));
        assertSame(validate("neighbour.yaml", "--reference", hours), "ghi.reference", row -> {
            DoubleSummaryStatistics own = IntStream.range(0, 60)
                    .mapToDouble(i -> cell("GHI", row / 60 * 60 + i))
                    .filter(Double::isFinite)
                    .summaryStatistics();
            double reference = hourly.apply(row / 60);
            return own.getCount() < 54 || Double.isNaN(cell("GHI", row))
                    ? "untested"
                    : byMargin(0.3 * reference + 20 - Math.abs(own.getAverage() - reference), 0);
        });
    }

    @Test
    void aHorizon() {
        double[] skyline = {2, 11, 0, 4, 2};
        assertSame(validate("skyline.yaml", "--station", folder.resolve("site.yaml")), "dni.behind_horizon", row -> {
            double quarters = sun(row).azimuth() / 90;
            int last = (int) quarters;
            double above =
                    sun(row).elevation() - skyline[last] - (quarters - last) * (skyline[last + 1] - skyline[last]);
            if (Math.abs(above) < 0.02) {
                return EITHER;
            }
            return above > 0 ? "untested" : byMargin(20 - cell("DNI", row), 0);
        });
    }

    @Test
    void aLimitThatChangesOnADate() {
        Texts.edit(folder.resolve("dated.yaml"), "2023-05-15", "2024-04-15");
        assertSame(validate("dated.yaml"), "ghi.rare", row -> {
            double ceiling = (row < 14 * 1440 ? 1.2 : 0.8) * sun(row).i0() * Math.pow(sun(row).mu(), 1.2) + 50;
            return cell("GHI", row) < -2 ? "failed" : byMargin(ceiling - cell("GHI", row), 0.3);
        });
    }

    @Test
    void aLoggersStatus() {
        IntFunction<String> status = row ->
                Double.isNaN(cell("rain_duration", row)) ? "" : cell("rain_duration", row) > 0 ? "WET FAULT" : "OK";
        Path logged = Texts.write(
                folder,
                "logged.csv",
                IntStream.range(0, cells.size())
                        .mapToObj(row ->
                                START.plusSeconds(60L * row) + "," + cell("DNI", row) + "," + status.apply(row) + "\n")
                        .collect(Collectors.joining("", "time,dni,status\n", "")));
        assertSame(
                Run.rows("validate", logged, Real.DTU, "--profile", folder.resolve("status.yaml"), "--detail"),
                "logger.status",
                row -> Map.of("", "untested", "OK", "passed", "WET FAULT", "failed")
                        .get(status.apply(row)));
    }

    @Test
    void qartodsFlags() {
        List<Map<String, String>> words = Run.rows("validate", Real.data(MONTH), Real.DTU, "--profile", "bsrn");
        List<Map<String, String>> codes = validate("qartod.yaml");
        Map<String, String> qartod = Map.of("good", "1", "untested", "2", "suspect", "3", "bad", "4", "missing", "9");
        for (String variable : List.of("ghi", "dni", "dhi", "temp_air")) {
            assertThat(Csv.column(codes, variable + "_flag [qartod]")
                            .equals(Csv.column(words, variable + "_flag").stream()
                                    .map(qartod::get)
                                    .toList()))
                    .as(variable)
                    .isTrue();
        }
        assertThat(Set.copyOf(Csv.column(codes, "ghi_flag [qartod]"))).containsOnly("1", "3", "4", "9");
        assertThat(IntStream.range(0, codes.size())
                        .filter(row -> codes.get(row).get("ghi_flag [qartod]").equals("4"))
                        .toArray())
                .isEqualTo(IntStream.range(0, codes.size())
                        .filter(row -> cell("GHI", row) < -4
                                || cell("GHI", row) > 1.5 * sun(row).i0() * Math.pow(sun(row).mu(), 1.2) + 100)
                        .toArray());
    }
}
