package org.solqc.input.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

/** The station has two hours of minutes at 500 W/m2, and its one check passes within 10 W/m2 of the reference. */
class ReferencesTest {
    @TempDir
    Path folder;

    private Path series(
            String name, String header, String start, int stepMinutes, int rows, IntFunction<Object> value) {
        return Texts.write(
                folder,
                name,
                IntStream.range(0, rows)
                        .mapToObj(i -> Instant.parse(start + ":00Z").plusSeconds(60L * stepMinutes * i) + ","
                                + value.apply(i) + "\n")
                        .collect(Collectors.joining("", "time," + header + "\n", "")));
    }

    private Path minutes(String name, Object value) {
        return series(name, "ghi", "2023-06-01T10:00", 1, 120, i -> value);
    }

    private Path profile() {
        Texts.write(folder, "near.drl", """
        package p;
        import org.solqc.facts.*;
        rule "near" when row : Row(has("ghi")) then row.check("near").between(row.value("ghi") - row.reference("ghi"), -10, 10); end
        """);
        return Texts.write(
                folder, "near.yaml", "rules: [near.drl]\nchecks:\n  near: {variables: [ghi], severity: bad}\n");
    }

    private List<Object> run(String command, Object... more) {
        return List.of(
                command, minutes("own.csv", 500), "--lat", 45, "--lon", 0, "--profile", profile(), List.of(more));
    }

    private List<String> outcomes(Object... more) {
        return Csv.column(Run.rows(run("validate", more), "--detail"), "near");
    }

    private void assertUntested(String reason, Object... more) {
        assertThat(outcomes(more)).containsOnly("untested");
        assertThat(Run.summary(run("validate", more))
                        .at("/untested_checks/near")
                        .asText())
                .contains(reason);
        assertThat(Run.ok(run("validate", more)).out()).contains("tested no row", reason);
    }

    @Test
    void withoutOneTheCheckIsUntested() {
        assertUntested("--reference");
    }

    @Test
    void oneOfAnotherPeriodTestsNothing() {
        Path later = series("later.csv", "ghi", "2024-06-01T10:00", 1, 120, i -> 500);
        assertUntested("no reference has values", "--reference", later);
        assertThat(Run.ok(run("validate", "--reference", later)).err()).contains("later.csv", "does not overlap");
    }

    @Test
    void oneWithoutTheVariableTestsNothing() {
        assertUntested(
                "no reference has ghi",
                "--reference",
                series("other.csv", "dhi", "2023-06-01T10:00", 1, 120, i -> 500));
    }

    @Test
    void anHourIsNotTakenForEachOfItsMinutes() {
        assertUntested("row.paired", "--reference", series("hours.csv", "ghi", "2023-06-01T10:00", 60, 3, i -> 500));
    }

    @Test
    void aFinerOneIsAveragedWhereItHasValuesEnough() {
        Path twin = series(
                "twin.csv",
                "ghi",
                "2023-06-01T10:00",
                1,
                30,
                i -> i < 10 ? 455 + 10 * i : i < 18 ? 500 : i < 21 ? "" : 600);
        assertThat(Csv.column(
                        Run.rows(
                                "validate",
                                series("own.csv", "ghi", "2023-06-01T10:00", 10, 4, i -> 500),
                                "--lat",
                                45,
                                "--lon",
                                0,
                                "--profile",
                                profile(),
                                "--reference",
                                twin,
                                "--detail"),
                        "near"))
                .containsExactly("passed", "untested", "failed", "untested");
    }

    @Test
    void severalGiveTheMedianOfThoseWithAValue() {
        List<String> outcomes = outcomes(
                "--reference",
                minutes("a.csv", 900),
                "--reference",
                minutes("b.csv", 495),
                "--reference",
                series("c.csv", "ghi", "2023-06-01T10:00", 1, 60, i -> 505));
        assertThat(outcomes.subList(0, 60)).containsOnly("passed");
        assertThat(outcomes.subList(60, 120)).containsOnly("failed");
    }

    @Test
    void aStationFileGivesOneItsOwnOptions() {
        Texts.write(folder, "sub/twin.csv", "time,Pyr\n2023-06-01 12:01,0.5\n2023-06-01 12:02,0.6\n");
        Path station = Texts.write(
                folder,
                "sub/station.yaml",
                "references:\n  - {files: twin.csv, tz: UTC+2, label: end, columns: {ghi: Pyr}, units: {ghi: kW/m2}}\n");
        assertThat(outcomes("--station", station)).startsWith("passed", "failed", "untested");
    }

    @Test
    void aReferenceIsNeverOverwritten() {
        Path twin = minutes("twin.csv", 500);
        assertThat(Run.refusal(run("validate", "--reference", twin, "-o", twin)))
                .contains("is an input");
    }

    @Test
    void explainDiffAndTotalsSeeIt() {
        List<Object> reference = List.of("--reference", minutes("twin.csv", 440));
        assertThat(Run.ok(run("explain", reference, "--at", "2023-06-01T10:05Z"))
                        .out())
                .containsPattern("near +failed")
                .contains("440");
        assertThat(Run.of(run("diff", reference, "--against", "bsrn")).out()).containsPattern("ghi +bad +good +120");
        assertThat(Run.ok(run("totals", reference, "--period", "hour", "-o", "-"))
                        .out())
                .isNotEqualTo(
                        Run.ok(run("totals", "--period", "hour", "-o", "-")).out());
    }

    @Test
    void aNetworkGivesEachStationItsNearest() {
        profile();
        List.of("a", "b").forEach(name -> minutes(name + ".csv", 500));
        minutes("c.csv", 900);
        Run.ok("network", Texts.write(folder, "network.yaml", """
        profile: near.yaml
        neighbours: 1
        stations:
          a: {files: a.csv, lat: 45, lon: 0}
          c: {files: c.csv, lat: 45, lon: 3}
          b: {files: b.csv, lat: 45, lon: 1}
        """), "-o", folder.resolve("out"));
        Map.of("a", "good", "b", "good", "c", "bad")
                .forEach((name, flag) -> assertThat(
                                Csv.column(Csv.read(folder.resolve("out/" + name + ".csv")), "ghi_flag"))
                        .containsOnly(flag));
    }

    @Test
    void theStationsOwnFileDrawsAWarning() {
        assertThat(Run.ok(run("validate", "--reference", folder.resolve("own.csv")))
                        .err())
                .contains("agrees with itself");
    }

    private void comparePairs() {
        Texts.edit(
                folder.resolve("near.drl"),
                "row.value(\"ghi\") - row.reference(\"ghi\")",
                "row.paired(\"ghi\").value() - row.paired(\"ghi\").reference()");
    }

    @Test
    void aCoarseOneThatHasNothingToSayLeavesThePairsAsTheyAre() {
        List<Object> validate = run(
                "validate",
                "--detail",
                "--reference",
                series("hours.csv", "ghi", "2023-06-01T10:00", 60, 2, i -> 500 + 100 * i),
                "--reference",
                series("old.csv", "ghi", "2022-06-01T00:00", 1440, 3, i -> 500),
                "--reference",
                series("other.csv", "dhi", "2023-06-01T00:00", 1440, 3, i -> 500),
                "--reference",
                series("offset.csv", "ghi", "2023-06-01T08:30", 60, 2, i -> 900));
        comparePairs();
        List<String> outcomes = Csv.column(Run.rows(validate), "near");
        assertThat(outcomes.subList(0, 60)).containsOnly("passed");
        assertThat(outcomes.subList(60, 120)).containsOnly("failed");
    }

    @Test
    void intervalsThatDoNotLineUpAreNotBlended() {
        Run run = Run.ok(
                "validate",
                series("own.csv", "ghi", "2023-06-01T10:00", 60, 3, i -> 500),
                "--lat",
                45,
                "--lon",
                0,
                "--profile",
                profile(),
                "--detail",
                "-o",
                "-",
                "--reference",
                series("offset.csv", "ghi", "2023-06-01T09:30", 60, 5, i -> 500));
        assertThat(Csv.column(Csv.parse(run.out()), "near")).containsOnly("untested");
        assertThat(run.err()).contains("do not line up");
    }

    @Test
    void aConditionOnAMissingReferenceDecidesNothing() {
        List<Object> validate = run(
                "validate", "--detail", "--reference", series("half.csv", "ghi", "2023-06-01T10:00", 1, 60, i -> 400));
        Texts.edit(
                folder.resolve("near.drl"),
                "between(row.value(\"ghi\") - row.reference(\"ghi\"), -10, 10)",
                "require(!(row.reference(\"ghi\") < 450))");
        assertThat(Csv.column(Run.rows(validate), "near").subList(59, 61)).containsExactly("failed", "untested");
        Texts.edit(
                folder.resolve("near.drl"), "(row.reference(\"ghi\") < 450)", "Double.isNaN(row.reference(\"ghi\"))");
        assertThat(Csv.column(Run.rows(validate), "near").subList(59, 61)).containsExactly("passed", "failed");
    }

    @Test
    void aPatternIsOneReferenceInManyFiles() {
        series("twin1.csv", "ghi", "2023-06-01T10:00", 1, 60, i -> 500);
        series("twin2.csv", "ghi", "2023-06-01T11:00", 1, 60, i -> 500);
        assertThat(outcomes("--reference", folder + "/twin*.csv")).containsOnly("passed");
    }

    @Test
    void aNetworkNamesTheChecksThatTestedNothing() {
        profile();
        minutes("a.csv", 500);
        Run run = Run.ok(
                "network",
                Texts.write(
                        folder, "network.yaml", "profile: near.yaml\nstations: {a: {files: a.csv, lat: 45, lon: 0}}"),
                "-o",
                folder.resolve("out"));
        assertThat(run.out()).contains("At a.", "near: there is no reference");
        assertThat(Csv.column(Csv.read(folder.resolve("out/overview.csv")), "untested_checks"))
                .containsExactly("near");
    }
}
