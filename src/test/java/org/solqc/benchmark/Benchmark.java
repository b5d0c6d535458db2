package org.solqc.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Times whole processes of {@code ./solqc} on synthetic data; {@code docs/performance.md} says how to run it. An
 * argument is another command to time beside them, which is given an input and an output file.
 */
public final class Benchmark {
    private static final Path FOLDER = BenchmarkInputs.FOLDER;
    private static final String PLACE = System.getProperty("solqc.place", "--lat 46.8 --lon 7");

    /** A command to time beside {@code network}, which is given an output folder. */
    private static final String BESIDE_NETWORK = System.getProperty("solqc.besideNetwork", "");

    /** One day gets the first three, and ten years the first seven. */
    private static final List<String> JOBS = List.of(
            "validate --profile bsrn -o OUT",
            "validate --profile bsrn -o OUT --no-diagnoses",
            "validate --profile recommended -o OUT",
            "validate --profile bsrn -o OUT --station LOG",
            "validate --profile bsrn -o OUT --station LEDGER",
            "validate --profile recommended -o OUT --reference IN",
            "fill -o OUT",
            "validate --profile endorse -o OUT",
            "validate --profile recommended -o OUT --report OUT.html",
            "validate --profile FOLDER/30min.yaml",
            "validate --profile FOLDER/30d.yaml",
            "totals --period month");

    private Benchmark() {}

    public static void main(String[] other) throws IOException, InterruptedException {
        List.of("30min", "30d").forEach(BenchmarkInputs::writeProfileWithWindow);
        for (int days : new int[] {1, 365, 3650}) {
            Path input = BenchmarkInputs.minutes(days);
            Path log = BenchmarkInputs.log(input, days);
            Map<String, String> commands = new LinkedHashMap<>();
            for (String job : JOBS.subList(0, days == 1 ? 3 : days == 365 ? JOBS.size() : 7)) {
                String line = job.replace("OUT", "FOLDER/out.csv")
                        .replace("FOLDER", FOLDER.toString())
                        .replace("LOG", log.toString())
                        .replace("LEDGER", BenchmarkInputs.ledger(input, days).toString())
                        .replace("IN", input.toString());
                commands.put(job, "./solqc " + line + " " + PLACE + " " + input);
            }
            if (other.length > 0) {
                commands.put(
                        String.join(" ", other),
                        String.join(" ", other) + " " + input + " " + FOLDER.resolve("other.csv"));
            }
            // The longest runs find the caches warm.
            timeInTurns(days + " days", commands, days == 3650 ? 3 : 5, days < 3650);
        }
        Path results = Files.createDirectories(FOLDER.resolve("results"));
        Map<String, String> commands = new LinkedHashMap<>();
        commands.put("network", "./solqc network " + BenchmarkInputs.network() + " -o " + results);
        if (!BESIDE_NETWORK.isEmpty()) {
            commands.put(BESIDE_NETWORK, BESIDE_NETWORK + " " + results);
        }
        timeInTurns("network", commands, 3, false);
        timeInTurns(
                "status",
                Map.of("4 stations, 4 months", status(4, 4), "4 stations, 120 months", status(4, 120)),
                3,
                true);
        timeInTurns("status", Map.of("100 stations, 4 months", status(100, 4)), 1, false);
    }

    private static String status(int stations, int months) throws IOException {
        Path network = BenchmarkInputs.growingNetwork(stations, months);
        return "./solqc status " + network + " -o " + network + ".out --now 2021-01-01";
    }

    /** The commands take turns, so that a busy spell of the machine slows them all. */
    private static void timeInTurns(String input, Map<String, String> commands, int rounds, boolean warmsUp)
            throws IOException, InterruptedException {
        Map<String, double[]> seconds = new LinkedHashMap<>();
        for (int round = warmsUp ? 0 : 1; round <= rounds; round++) {
            for (Map.Entry<String, String> command : commands.entrySet()) {
                seconds.computeIfAbsent(command.getKey(), job -> new double[rounds + 1])[round] =
                        time(List.of(command.getValue().split(" ", -1)));
            }
        }
        seconds.forEach((job, times) -> System.out.printf(
                Locale.ROOT,
                "%9s %6.2f s  %s%n",
                input,
                Arrays.stream(times).skip(1).sorted().toArray()[rounds / 2],
                job));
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
