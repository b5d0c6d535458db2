package org.solqc.status;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.solqc.cli.Run;
import org.solqc.samples.Weather;
import org.solqc.testing.Texts;

/** A network whose stations' files are made up, and its status folder. */
final class GrowingNetwork {
    static final List<String> VARIABLES = List.of("ghi", "dni", "dhi", "temp_air");

    final Path folder;
    final Path file;
    final Path out;

    GrowingNetwork(Path folder, String... stations) {
        this.folder = folder;
        this.file = Texts.write(
                folder,
                "network.yaml",
                Arrays.stream(stations)
                        .map(name -> "  - {name: " + name + ", files: " + name + "/*.csv}\n")
                        .collect(Collectors.joining("", "stations:\n", "")));
        this.out = folder.resolve("out");
    }

    static Predicate<Weather.Reading> during(String from, String to) {
        return row -> row.isIn("2023-" + from + ":00:00Z", "2023-" + to + ":00:00Z");
    }

    /** From the first of April. */
    static List<Weather.Reading> weather(int days, int stepMinutes) {
        return Weather.inTheValley("2023-04-01", days, stepMinutes);
    }

    static List<Weather.Reading> with(
            List<Weather.Reading> rows, Predicate<Weather.Reading> when, String variable, double value) {
        rows.stream().filter(when).forEach(row -> row.set(variable, value));
        return rows;
    }

    static List<Weather.Reading> without(List<Weather.Reading> rows, Predicate<Weather.Reading> when) {
        return rows.stream().filter(when.negate()).toList();
    }

    Path write(String station, List<Weather.Reading> rows) {
        return write(station + "/data.csv", rows, VARIABLES);
    }

    Path write(String name, List<Weather.Reading> rows, List<String> variables) {
        return Texts.write(folder, name, Weather.csv("For a test.", rows, variables));
    }

    List<String> arguments(String day) {
        return Run.words("status", file, "-o", out, "--now", "2023-" + day + "T06:00Z");
    }

    Run on(String day, Object... more) {
        return Run.of(arguments(day), List.of(more));
    }

    JsonNode status() {
        return Run.json(Texts.read(out.resolve("status.json")));
    }

    /** Each as its station, kind and state. */
    List<String> incidents() {
        return status().get("incidents")
                .valueStream()
                .map(each -> each.get("station").asText() + " "
                        + each.get("kind").asText() + " " + each.get("state").asText())
                .toList();
    }
}
