package org.solqc.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.samples.Weather;
import org.solqc.testing.Texts;

/** Writes the synthetic files that the benchmark runs on. Data that is there already is kept. */
final class BenchmarkInputs {
    static final Path FOLDER = Path.of("target", "benchmark");

    private static final List<String> VARIABLES = List.of("ghi", "dni", "dhi", "lwd", "temp_air", "relative_humidity");

    private static final LocalDate START = LocalDate.of(2011, 1, 1);

    private BenchmarkInputs() {}

    static void writeProfileWithWindow(String length) {
        Texts.write(FOLDER, "window.drl", """
     package window;
     import org.solqc.facts.*;
     rule "near" when row : Row() then
         Window w = row.window("w");
         row.check("near").atMost(Math.abs(row.value("ghi") - w.median()), 5 * w.mad() + w.sd() + w.range());
     end
     """);
        Texts.write(FOLDER, length + ".yaml", """
     rules: [window.drl]
     history: {w: {variable: ghi, window: LENGTH, centred: true}}
     checks: {near: {variables: [ghi], severity: suspect}}
     """.replace("LENGTH", length));
    }

    static Path minutes(int days) throws IOException {
        return rows(FOLDER.resolve(days + ".csv"), 1, START, days, 1);
    }

    /** Ten thousand entries of ten minutes, spread evenly over a file of so many days. */
    static Path log(Path minutes, int days) throws IOException {
        Instant first = firstDayOf(minutes);
        return Texts.write(
                FOLDER,
                "log.yaml",
                IntStream.range(0, 10_000)
                        .mapToObj(i -> first.plusSeconds(60 * (i * 1440L * days / 10_000)))
                        .map(from -> "  - {variables: [ghi], from: \"" + from + "\", to: \"" + from.plusSeconds(600)
                                + "\", verdict: suspect, reason: \"The dome was being cleaned\"}\n")
                        .collect(Collectors.joining("", "operator_log:\n", "")));
    }

    private static Instant firstDayOf(Path minutes) throws IOException {
        try (Stream<String> lines = Files.lines(minutes)) {
            return Instant.parse(lines.skip(1).findFirst().orElseThrow().substring(0, 10) + "T00:00:00Z");
        }
    }

    /** A shift that drifts through all the days, and a thousand factors that cover them. */
    static Path ledger(Path minutes, int days) throws IOException {
        Instant first = firstDayOf(minutes);
        IntFunction<String> time = i -> "\"" + first.plusSeconds(60 * (i * 1440L * days / 1000)) + "\"";
        return Texts.write(
                FOLDER,
                "ledger.yaml",
                IntStream.range(0, 1000)
                        .mapToObj(i -> "  - {variables: [ghi], from: " + time.apply(i) + ", to: " + time.apply(i + 1)
                                + ", factor: [1, 1.01]}\n")
                        .collect(Collectors.joining(
                                "",
                                "corrections:\n  - {from: " + time.apply(0) + ", to: " + time.apply(1000)
                                        + ", shift_minutes: [0, -3]}\n",
                                "")));
    }

    /** Forty stations, each with five yearly files of hours. */
    static Path network() throws IOException {
        Path file = FOLDER.resolve("network.yaml");
        if (!Files.exists(file)) {
            StringBuilder text = new StringBuilder("profile: recommended\nlat: 46.8\nlon: 7\nstations:\n");
            for (int station = 0; station < 40; station++) {
                for (int year = 0; year < 5; year++) {
                    LocalDate first = START.plusYears(year);
                    rows(
                            FOLDER.resolve("hours/" + station + "/" + year + ".csv"),
                            5 * station + year,
                            first,
                            first.lengthOfYear(),
                            60);
                }
                text.append("  s" + station + ": {files: hours/" + station + "/*.csv}\n");
            }
            Files.writeString(file, text);
        }
        return file;
    }

    /** So many stations, each with the monthly files of minutes up to the end of 2020. They share the files. */
    static Path growingNetwork(int stations, int months) throws IOException {
        List<String> files = new ArrayList<>();
        for (int back = 1; back <= months; back++) {
            YearMonth month = YearMonth.of(2021, 1).minusMonths(back);
            files.add("months/"
                    + rows(FOLDER.resolve("months/" + month + ".csv"), back, month.atDay(1), month.lengthOfMonth(), 1)
                            .getFileName());
        }
        return Texts.write(
                FOLDER,
                stations + "-of-" + months + "-months.yaml",
                IntStream.range(0, stations)
                        .mapToObj(station -> "  s" + station + ": {files: " + files + "}\n")
                        .collect(Collectors.joining("", "lat: 46.8\nlon: 7\nstations:\n", "")));
    }

    private static Path rows(Path file, int seed, LocalDate first, int days, int stepMinutes) throws IOException {
        if (Files.exists(file)) {
            return file;
        }
        Files.createDirectories(file.getParent());
        Weather weather = new Weather(Weather.VALLEY, seed, day -> false);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("time," + String.join(",", VARIABLES) + "\n");
            for (int day = 0; day < days; day++) {
                for (Weather.Reading row : weather.readings(first.plusDays(day).toString(), 1, stepMinutes)) {
                    out.write(row.time()
                            + VARIABLES.stream()
                                    .map(variable -> "," + cell(row, variable))
                                    .collect(Collectors.joining())
                            + "\n");
                }
            }
        }
        return file;
    }

    private static String cell(Weather.Reading row, String variable) {
        return variable.equals("temp_air")
                ? String.valueOf(row.get(variable))
                : String.valueOf(Math.round(row.get(variable)));
    }
}
