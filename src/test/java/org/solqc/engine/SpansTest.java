package org.solqc.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

/** In the sample station's file the tracker stands still on 23 April. */
class SpansTest {
    @TempDir
    Path folder;

    private List<Object> run(String command, String narrowing) {
        Texts.write(
                folder,
                "marks.drl",
                "package p;\nimport org.solqc.facts.*;\nrule \"m\" when spell : Spell(symptom == \"no beam\") then spell.mark(\"no_beam\", \"dni\")"
                        + narrowing + ".note(\"It stood.\"); end");
        return List.of(
                command,
                "test-data/station.csv",
                "--profile",
                Texts.write(
                        folder,
                        "p.yaml",
                        "extends: base\ndiagnoses: [marks.drl]\nchecks: {no_beam: {variables: [dni], severity: bad, spans: true}}\n"));
    }

    private List<Map<String, String>> marked(String narrowing) {
        return Run.rows(run("validate", narrowing)).stream()
                .filter(row -> row.get("failed").contains("no_beam"))
                .toList();
    }

    @Test
    void aSpanMarksItsHoursOnTheVariableThatItBlames() {
        List<Map<String, String>> rows = marked(".hours(10, 12)");
        // Mean solar time is 28 minutes ahead of UTC there.
        assertThat(rows.stream()
                        .map(row -> row.get("time").substring(11, 16))
                        .distinct()
                        .sorted())
                .hasSize(24)
                .startsWith("09:30")
                .endsWith("11:25");
        assertThat(rows)
                .allSatisfy(
                        row -> assertThat(row).containsEntry("dni_flag", "bad").containsEntry("dhi_flag", "untested"));
        assertThat(Run.summary(run("validate", ".hours(10, 12)"))
                        .at("/checks/no_beam/failed")
                        .asInt())
                .isEqualTo(rows.size());
    }

    @Test
    void azimuthsSplitADay() {
        List<Map<String, String>> morning = marked(".azimuths(0, 180)");
        assertThat(morning).isNotEmpty().doesNotContainAnyElementsOf(marked(".azimuths(180, 360)"));
        assertThat(morning.size() + marked(".azimuths(180, 360)").size())
                .isEqualTo(marked("").size());
    }

    @Test
    void aRowThatIsNotMarkedIsNotGoodForThat() {
        assertThat(Set.copyOf(Csv.column(Run.rows(run("validate", "")), "dni_flag")))
                .contains("untested")
                .doesNotContain("good");
    }

    @Test
    void explainAndTotalsKnowIt() {
        assertThat(Run.ok(run("explain", ""), "--at", "2023-04-23T12:00Z").out())
                .containsPattern("no_beam +failed")
                .contains("It stood.");
        List<String> marked = Run.ok(run("totals", ""), "--period", "day", "-o", "-")
                .out()
                .lines()
                .toList();
        List<String> plain = Run.ok(run("totals", ".zeniths(0, 1)"), "--period", "day", "-o", "-")
                .out()
                .lines()
                .toList();
        assertThat(marked.stream().filter(line -> !plain.contains(line)))
                .isNotEmpty()
                .allMatch(line -> line.startsWith("2023-04-2"));
    }

    @Test
    void aMisspeltSymptomDrawsAWarning() {
        List<Object> validate = run("validate", "");
        assertThat(Run.ok(validate).err()).isEmpty();
        Texts.edit(folder.resolve("marks.drl"), "no beam", "no_beam");
        assertThat(Run.ok(validate).err()).contains("marks.drl: line 3", "Did you mean 'no beam'?");
    }
}
