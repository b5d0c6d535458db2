package org.solqc.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.cli.Run;
import org.solqc.testing.Texts;

/** What a user's own diagnosis rules see. */
class OwnDiagnosesTest {
    /** Its evidence is the spell's first figure, and that figure's count. */
    private static final String RULES = """
            package own;
            import org.solqc.facts.*;
            rule "note" when row : Row(has("temp_air")) then row.statistic("warmth").note(row.value("temp_air")); end
            rule "judge" when figure : Figure(name == "warmth") then figure.symptom("warm", figure.value() > 20, 0); end
            rule "tell" when spell : Spell(symptom == "warm") then
                Figure first = spell.figures().get(0);
                spell.diagnose("warm", "It is warm.", first.value() + " of " + first.count(), "Open a window.");
            end
            """;

    @TempDir
    Path folder;

    private List<Object> run(String statistic, ToDoubleFunction<LocalDateTime> temperature) {
        Texts.write(folder, "own.drl", RULES);
        String rows = Stream.iterate(LocalDateTime.parse("2023-01-01T00:00"), time -> time.plusHours(1))
                .limit(181 * 24)
                .map(time -> time + "Z," + temperature.applyAsDouble(time))
                .collect(Collectors.joining("\n", "time,temp_air\n", "\n"));
        return List.of(
                Texts.write(folder, "air.csv", rows),
                List.of("--lat", 45, "--lon", 0, "--profile"),
                Texts.write(
                        folder,
                        "own.yaml",
                        "diagnoses: [own.drl]\nstatistics:\n  warmth: {variable: temp_air, " + statistic + "}\n"));
    }

    /** Half of each day is 8 K warmer, and from 11 March to 20 May all is 15 K warmer. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            take: mean, per: day                 | 2023-03-11 2023-05-20 29.0 of 24
            take: quantile 0.9                   | 2023-03-11 2023-05-20 33.0 of 744
            take: median                         | 2023-03-11 2023-05-20 25.0 of 744
            take: mean, per: day, step: 6h       | 2023-03-11 2023-05-20 29.0 of 4
            take: quantile 1, per: year          | 2023-01-01 2023-06-30 33.0 of 4344
            take: quantile 1, per: day, window: 5d | 2023-03-09 2023-05-22 33.0 of 120
            take: median, by_hour: true          | 2023-03-01 2023-05-31 25.0 of 31
            take: mean, min_count: 745           |
            """)
    void aStatisticIsSummedUpAsTheProfileSays(String statistic, String expected) {
        List<Object> run = run(
                statistic,
                time -> 10
                        + (time.getHour() < 12 ? 0 : 8)
                        + (time.getDayOfYear() >= 70 && time.getDayOfYear() <= 140 ? 15 : 0));
        assertThat(Run.summary("validate", run)
                        .get("diagnoses")
                        .valueStream()
                        .filter(found -> found.get("kind").asText().equals("warm"))
                        .map(found -> found.at("/period/start").asText() + " "
                                + found.at("/period/end").asText() + " "
                                + found.get("evidence").asText()))
                .isEqualTo(Stream.ofNullable(expected).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            take: quantile 97       | from 0 to 1
            take: mean, per: week   | day, month or year
            take: mean, window: 3h  | less than a day
            take: mean, step: 7h    | must divide the day
            per: day                | needs 'variable' and 'take'
            """)
    void aMistakeInAStatisticIsNamedWithItsLine(String statistic, String remedy) {
        assertThat(Run.refusal("validate", run(statistic, LocalDateTime::getHour)))
                .contains("own.yaml: line 3", remedy);
    }

    @ParameterizedTest
    @CsvSource({"0", "-100"})
    void aRuleThatAsksForACauseSeesTheBuiltInDiagnoses(int salience) {
        Texts.write(folder, "asks.drl", """
                package asks;
                import org.solqc.facts.*;
                rule "asks" salience %d when span : RatioSpan() then
                    span.diagnose("asked", "Because of " + span.cause("soiling"), "", "");
                end
                """.formatted(salience));
        Path profile = Texts.write(folder, "asks.yaml", "extends: bsrn\ndiagnoses: [asks.drl]\n");
        assertThat(Run.summary("validate", "test-data/neglected.csv", "--profile", profile)
                        .findValuesAsText("message"))
                .contains("Because of soiling");
    }

    @Test
    void withoutAPositionTheCalmNightsOfTheFarEastAreNotTakenForMiddays() {
        String rows = Stream.iterate(LocalDateTime.parse("2023-01-01T00:00"), time -> time.plusHours(1))
                .limit(90 * 24)
                .map(time -> time + "Z," + (time.getHour() >= 10 && time.getHour() < 20 ? 0 : 1 + time.getHour() % 5))
                .collect(Collectors.joining("\n", "time,wind_speed\n", "\n"));
        List<Object> run = List.of(Texts.write(folder, "wind.csv", rows), "--profile", "recommended");
        assertThat(Run.summary("validate", run).get("diagnoses")).isEmpty();
        assertThat(Run.summary("validate", run, "--lat", 35, "--lon", 0).findValuesAsText("kind"))
                .containsExactly("sticking");
    }

    @Test
    void anExampleThatFailsOnAMistypedMarkSaysWhy() {
        Texts.write(folder, "own.drl", """
                package own;
                import org.solqc.facts.*;
                rule "stuck" when spell : Spell(symptom == "frozen") then
                    spell.diagnose("stuck", "It is stuck.", "", "").marks("stuk");
                end
                """);
        Texts.write(folder, "own.examples.yaml", "examples: [{name: Healthy, days: 2, expect: {stuck: drawn}}]");
        Path profile = Texts.write(
                folder,
                "own.yaml",
                "extends: bsrn\ndiagnoses: [own.drl]\nchecks: {stuck: {variables: [ghi], severity: bad, spans: true}}\n");
        assertThat(Run.of("rules", "test", "--profile", profile, "--only", "own.examples")
                        .out())
                .contains("own.drl: line 3", "marks 'stuk', which is no check. Did you mean 'stuck'?");
    }

    @Test
    void aParameterThatNoLongerDoesAnythingIsAcceptedWithAWarning() {
        assertThat(Run.ok("validate", "test-data/station.csv", "--set", "method.ratio.most_tooth_slope=0.02")
                        .err())
                .contains("method.ratio.most_tooth_slope no longer does anything");
    }

    @Test
    void noLineOfABuiltInRuleIsWiderThan120Columns() {
        assertThat(Texts.below(Path.of("rules")))
                .filteredOn(file -> file.toString().endsWith(".drl"))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(
                                Texts.read(Path.of("rules").resolve(file)).lines())
                        .allMatch(line -> line.length() <= 120));
    }
}
