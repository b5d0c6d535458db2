package org.solqc.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solqc.samples.Weather;
import org.solqc.testing.Texts;

/**
 * Times whole processes of {@code ./solqc} on synthetic minutes; {@code docs/performance.md} says how to run it. An
 * argument is another command to time beside them, which is given an input and an output file.
 */
public final class Benchmark {
    private static final Path FOLDER = Path.of("target", "benchmark");
    private static final List<String> VARIABLES = List.of("ghi", "dni", "dhi", "lwd", "temp_air", "relative_humidity");
    private static final String PLACE = System.getProperty("solqc.place", "--lat 46.8 --lon 7");

    /** One day gets the first two, and ten years the first four. */
    private static final List<String> JOBS = List.of(
            "validate --profile bsrn -o OUT",
            "validate --profile recommended -o OUT",
            "validate --profile recommended -o OUT --reference IN",
            "fill -o OUT",
            "validate --profile endorse -o OUT",
            "validate --profile recommended -o OUT --report OUT.html",
            "validate --profile FOLDER/30min.yaml",
            "validate --profile FOLDER/30d.yaml",
            "totals --period month");

    private Benchmark() {}

    public static void main(String[] other) throws IOException, InterruptedException {
        Files.createDirectories(FOLDER);

        List.of("30min", "30d").forEach(Benchmark::writeProfileWithWindow);
        for (int days : new int[] {1, 365, 3650}) {
            String input = input(days).toString();
            Map<String, List<String>> commands = new LinkedHashMap<>();
            for (String job : JOBS.subList(0, days == 1 ? 2 : days == 365 ? JOBS.size() : 4)) {
                String line = job.replace("OUT", "FOLDER/out.csv")
                        .replace("FOLDER", FOLDER.toString())
                        .replace("IN", input);
                commands.put(job, List.of(("./solqc " + line + " " + PLACE + " " + input).split(" ", -1)));
            }
            if (other.length > 0) {
                commands.put(
                        String.join(" ", other),
                        Stream.concat(
                                        Arrays.stream(other),
                                        Stream.of(
                                                input,
                                                FOLDER.resolve("other.csv").toString()))
                                .toList());
            }
            int rounds = days == 3650 ? 3 : 5;
            Map<String, double[]> seconds = new LinkedHashMap<>();
            // The commands take turns, so that a busy spell of the machine slows them all. Round 0 warms the caches,
            // which the longest runs find warm.
            for (int round = days == 3650 ? 1 : 0; round <= rounds; round++) {
                for (Map.Entry<String, List<String>> command : commands.entrySet()) {
                    seconds.computeIfAbsent(command.getKey(), job -> new double[rounds + 1])[round] =
                            time(command.getValue());
                }
            }
            seconds.forEach((job, times) -> System.out.printf(
                    Locale.ROOT,
                    "%4d days %6.2f s  %s%n",
                    days,
                    Arrays.stream(times).skip(1).sorted().toArray()[rounds / 2],
                    job));
        }
    }

    private static void writeProfileWithWindow(String length) {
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

    private static Path input(int days) throws IOException {
        Path file = FOLDER.resolve(days + ".csv");
        if (Files.exists(file)) {
            return file;
        }
        Weather weather = new Weather(Weather.VALLEY, 1, day -> false);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("time," + String.join(",", VARIABLES) + "\n");
            for (int day = 0; day < days; day++) {
                for (Weather.Reading row :
                        weather.readings(LocalDate.of(2011, 1, 1).plusDays(day).toString(), 1, 1)) {
                    out.write(row.time()
                            + VARIABLES.stream()
                                    .map(variable -> ","
                                            + (variable.equals("temp_air")
                                                    ? String.valueOf(row.get(variable))
                                                    : String.valueOf(Math.round(row.get(variable)))))
                                    .collect(Collectors.joining())
                            + "\n");
                }
            }
        }
        return file;
    }

    private static double time(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(FOLDER.resolve("log.txt").toFile());
        process.environment().put("JAVA_OPTS", "-Xmx256m");
        long start = System.nanoTime();
        if (process.start().waitFor() != 0) {
            throw new IllegalStateException(command + " failed: " + Files.readString(FOLDER.resolve("log.txt")));
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
