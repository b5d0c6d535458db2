package org.solqc.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solqc.fill.HourlyStation.HERE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solqc.cli.Run;
import org.solqc.testing.Texts;

/** Through any chain of commands and files, no estimate becomes a measurement and nothing rejected comes back as good. */
class RandomChainsTest {
    private static final int STEPS = 5;
    private static final String[] VARIABLES = {"ghi", "dni", "dhi", "temp_air"};
    private static final List<String> PROFILES = List.of("recommended", "wrdc", "bsrn");
    private static final List<String> COMMANDS = List.of(
            "fill -o FILE",
            "fill -o FILE",
            "validate -o FILE",
            "validate --flags bsrn -o FILE",
            "validate --flags wrdc -o FILE",
            "validate --clean FILE",
            "totals --period hour --day UTC --output-unit Wh/m2 -o FILE.csv");

    @TempDir
    Path folder;

    private final List<String> chain = new ArrayList<>();

    /** The places, as a row and a variable, that have held a rejected measurement, and those that hold an estimate. */
    private final Set<String> rejected = new HashSet<>();

    private final Set<String> estimated = new HashSet<>();

    static IntStream seeds() {
        return IntStream.range(0, 8);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aValueKeepsItsHistory(int seed) {
        Random random = new Random(7919L * seed);
        HourlyStation raw = withGapsAndFaults(seed, random);
        int logged = 7 + random.nextInt(8);
        Path log = Texts.write(
                folder,
                "station.yaml",
                "operator_log: [{variables: [ghi], from: 2023-06-02T%02d:00Z, to: 2023-06-02T%02d:00Z}]\n"
                        .formatted(logged, logged + 1));
        rejected.add(24 + logged + " ghi");
        Path file = raw.write(folder, "raw.csv", VARIABLES);

        int surelyFills = random.nextInt(2);
        for (int step = 0; step < STEPS; step++) {
            String command = COMMANDS.get(step == surelyFills ? 0 : random.nextInt(COMMANDS.size()));
            Path out = folder.resolve(step + (command.endsWith(".csv") || random.nextBoolean() ? ".csv" : ".nc"));
            // Only the first step is sure to know the log, so the files must carry what it rejected.
            List<Object> run = List.of(
                    List.of(command.replaceFirst(" FILE.*", "").split(" ", -1)),
                    out,
                    file,
                    HERE,
                    List.of("--profile", PROFILES.get(step == 0 ? 0 : random.nextInt(PROFILES.size()))),
                    step == 0 || random.nextBoolean() ? List.of("--station", log) : List.of());
            chain.add(String.join(" ", Run.words(run)).replace(folder.toString(), ""));
            Run.ok(run);
            assertHistoryIsKept(raw, out, command.startsWith("fill"));
            file = out;
        }
        assertThat(estimated).as("estimates of %s", chain).isNotEmpty();
    }

    private HourlyStation withGapsAndFaults(int seed, Random random) {
        HourlyStation raw = new HourlyStation(seed, 3);
        for (String variable : VARIABLES) {
            int gap = 1 + random.nextInt(66);
            int fault = 1 + random.nextInt(70);
            raw.cut(gap, gap + 1 + random.nextInt(4), variable).change(fault, fault + 1, variable, value -> 2400);
            rejected.add(fault + " " + variable);
        }
        int stop = 1 + random.nextInt(68);
        return raw.cut(stop, stop + 2, VARIABLES);
    }

    /** The file is read as the next command would, with no check to add anything. */
    private void assertHistoryIsKept(HourlyStation raw, Path file, boolean fills) {
        List<Map<String, String>> rows = Run.rows(
                "validate",
                file,
                HERE,
                "--flags",
                "wrdc",
                "--profile",
                Texts.write(folder, "none.yaml", "name: none\n"));
        assertThat(rows).as("%s", chain).hasSize(raw.readings.size());
        for (int row = 0; row < rows.size(); row++) {
            for (String variable : VARIABLES) {
                Map<String, String> cells = rows.get(row);
                String value = cells.getOrDefault(variable, cells.getOrDefault(variable + " [Wh/m2]", ""));
                if (value.isEmpty()) {
                    continue;
                }
                String place = row + " " + variable;
                String flag = cells.get(variable + "_flag [wrdc]");
                boolean marked = !cells.getOrDefault(variable + "_fill", "").isEmpty();
                boolean isOriginal = Math.abs(Double.parseDouble(value) - raw.value(row, variable)) < 0.001;
                // An estimate may hit the measurement that it replaces.
                if (!isOriginal || (fills && marked)) {
                    estimated.add(place);
                }
                if (estimated.contains(place) || rejected.contains(place)) {
                    assertThat(flag).as("the flag of %s after %s", place, chain).isNotEqualTo("0");
                }
                assertThat(marked).as("the method of %s after %s", place, chain).isEqualTo(estimated.contains(place));
            }
        }
        assertEstimatesBracketTheirDays(file);
    }

    private void assertEstimatesBracketTheirDays(Path file) {
        List<Map<String, String>> days =
                Run.rows("totals", file, HERE, "--period", "day", "--day", "UTC", "--no-checks");
        IntStream.range(0, 72)
                .filter(row -> row % 24 >= 5 && row % 24 < 18)
                .filter(row -> estimated.contains(row + " ghi") || rejected.contains(row + " ghi"))
                .forEach(row -> assertThat(days.get(row / 24).get("ghi_flag"))
                        .as("the day of row %d after %s", row, chain)
                        .isIn("1", "2"));
    }
}
