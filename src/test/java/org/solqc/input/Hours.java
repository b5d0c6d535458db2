package org.solqc.input;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;

/** One invented clear day at 48 N, 11 E, as the rows of a table. */
final class Hours {
    static final List<String> PLACE = List.of("--lat", "48", "--lon", "11");
    static final List<String> IN_UTC = List.of("--lat", "48", "--lon", "11", "--tz", "UTC");
    static final Instant MIDNIGHT = Instant.parse("2023-06-01T00:00:00Z");

    /** In W/m2, for each hour from midnight in UTC. */
    static final List<Integer> GHI = List.of(
            0, 0, 0, 0, 120, 270, 440, 590, 720, 810, 870, 880, 840, 770, 650, 510, 350, 180, 40, 0, 0, 0, 0, 0);

    /** In Wh/m2. */
    static final double TOTAL = 8040;

    private Hours() {}

    static Instant at(int hour) {
        return MIDNIGHT.plusSeconds(3600L * hour);
    }

    static String rows(int from, int to, IntFunction<String> row) {
        return IntStream.range(from, to).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    /** A header, and a row for each hour with its start and its ghi. */
    static String table(String header) {
        return header + "\n" + rows(0, 24, hour -> at(hour) + "," + GHI.get(hour));
    }

    /** The totals of the first day in UTC. */
    static Map<String, String> day(Object... input) {
        return Run.rows("totals", List.of(input), PLACE, "--period", "day", "--day", "UTC", "--output-unit", "Wh/m2")
                .get(0);
    }

    static double ghiTotal(Object... input) {
        return Csv.number(day(input), "ghi_total [Wh/m2]");
    }

    /** What was read as each variable, as in "ghi=Rg [W/m2]". */
    static List<String> columns(Object... input) {
        List<String> columns = new ArrayList<>();
        Run.summary("inspect", List.of(input))
                .get("columns")
                .properties()
                .forEach(column -> columns.add(
                        column.getKey() + "=" + column.getValue().get("header").asText() + " ["
                                + column.getValue().get("unit").asText() + "]"));
        return columns;
    }

    /** The options that a message advises for ghi, as a user would copy them. */
    static List<String> advice(String message) {
        return Pattern.compile("(--(?:column|unit)) (ghi=(?!HEADER)[^\\s,:]*[^\\s,.:])")
                .matcher(message)
                .results()
                .flatMap(found -> Stream.of(found.group(1), found.group(2)))
                .toList();
    }
}
