package org.solqc.climate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.Validator;
import org.solqc.cli.Run;
import org.solqc.input.Input;
import org.solqc.series.Position;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.solar.Sun;
import org.solqc.support.text.Decimals;
import org.solqc.testing.Csv;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

class ClimateFitTest {
    @TempDir
    Path folder;

    private Path fit(Object... arguments) {
        Path profile = folder.resolve("fitted.yaml");
        Run.ok("climate", "fit", List.of(arguments), "-o", profile);
        return profile;
    }

    private static double failedShare(JsonNode summary, String check) {
        JsonNode counts = summary.get("checks").get(check);
        return counts.get("failed").asDouble()
                / (counts.get("failed").asDouble() + counts.get("passed").asDouble());
    }

    private List<Object> days(String name, Stream<Map<String, String>> rows, double factor) {
        String csv = rows.map(
                        row -> row.get("time") + "," + Decimals.exact(factor * Csv.number(row, "ghi [J/cm2]")) + "\n")
                .collect(Collectors.joining("", "time,ghi [J/cm2]\n", ""));
        return List.of(Texts.write(folder, name, csv), "--lat", 49.509, "--lon", 8.554);
    }

    @Test
    void mannheimsCeilingSparesLaterDaysAndCatchesRaisedOnes() {
        List<Map<String, String>> all = Run.rows("validate", Real.mannheimDaily());
        List<Map<String, String>> later = all.stream()
                .filter(row -> row.get("time").compareTo("2006") > 0)
                .toList();
        Path profile = fit(days("early.csv", all.stream().limit(all.size() - later.size()), 1), "--extends", "wrdc");
        Sun sun = new Sun(new Position(49.509, 8.554), 1367);
        List<Object> raised = days(
                "raised.csv",
                later.stream().filter(row -> {
                    long start = TimeForm.stampOf(LocalDate.parse(row.get("time")));
                    return 3600 * Csv.number(row, "sunshine_duration")
                            > 0.8 * sun.over(start, start + Step.DAY).sunlitSeconds();
                }),
                1.2);
        assertThat(failedShare(
                        Run.summary("validate", days("later.csv", later.stream(), 1), "--profile", profile),
                        "ghi.climate"))
                .isLessThanOrEqualTo(0.02);
        assertThat(failedShare(Run.summary("validate", raised, "--profile", profile), "ghi.climate"))
                .isGreaterThanOrEqualTo(0.9);
        assertThat(Csv.column(Run.rows("validate", raised, "--profile", profile), "ghi_flag [wrdc]"))
                .contains("6");
    }

    @Test
    void abashirisOddMonthsServeItsEvenOnes() {
        Path profile = fit(Stream.of(1, 3, 5, 7, 9, 11).map(Real::abashiri).toList());
        long[] daytime = new long[2];
        Validator.of(profile.toString())
                .validate(
                        Input.files(Stream.of(2, 4, 6, 8, 10, 12)
                                .map(Real::abashiri)
                                .toList()),
                        row -> {
                            if (row.toa() > 0) {
                                daytime[row.failed().stream().anyMatch(check -> check.endsWith(".climate")) ? 1 : 0]++;
                            }
                        });
        assertThat(daytime[1]).isBetween(1L, daytime[0] / 100);
    }

    @Test
    void aFittedProfileFindsWhatTheGeneralLimitsPass() {
        Path profile = folder.resolve("fitted.yaml");
        Validator.of("endorse").fitClimate(Input.files(Path.of("test-data/station.csv")), profile);
        assertThat(Texts.read(profile)).contains("period: \"2023-04-01T00:00:00Z to 2023-05-31T23:55:00Z\"");
        Path file = Texts.write(
                folder,
                "new.csv",
                "time,ghi,temp_air,lwd\n2024-04-20T11:30Z,1300,45,120\n2024-04-20T11:35Z,800,15,300\n2024-09-01T11:30Z,800,45,120\n");
        List<Object> validate =
                List.of("validate", file, "--lat", 46.8, "--lon", 7, "--profile", profile, "--detail", "--step");
        assertThat(Run.rows(validate, "5min").stream()
                        .map(row -> row.get("ghi.climate") + " " + row.get("temp_air.climate") + " "
                                + row.get("lwd.climate")))
                .containsExactly("failed failed failed", "passed passed passed", "passed untested untested");
        assertThat(Run.ok(validate, "1min").err()).contains("another step");
    }

    @Test
    void aProfileOfOnesOwnCanBeTheBase() {
        Path mine = Texts.write(folder, "my profiles/mine.yaml", "extends: bsrn\ndisable: [closure]\n");
        JsonNode checks = Run.summary(
                        "validate",
                        "test-data/station.csv",
                        "--profile",
                        fit("test-data/station.csv", "--extends", mine, "--set", "method.climate.factor_margin=0.5"))
                .get("checks");
        assertThat(checks.has("closure")).isFalse();
        assertThat(checks.at("/ghi.climate/failed").asInt()).isGreaterThan(1000);
    }

    @Test
    void aShortHistoryIsRefusedWithHowMuchIsNeeded() {
        assertThat(Run.refusal("climate", "fit", "test-data/extra-sensors.csv", "-o", folder.resolve("p.yaml")))
                .contains("at least 28 days");
        assertThat(Texts.list(folder)).isEmpty();
    }

    @Test
    void unfittedTheProfileSaysHowToFitIt() {
        Run run = Run.ok("validate", "test-data/station.csv", "--profile", "station-climate", "--summary", "-");
        assertThat(run.err()).contains("solqc climate fit");
        assertThat(Run.json(run.out()).at("/checks/ghi.climate/untested").asInt())
                .isEqualTo(17_568);
        assertThat(Run.json(run.out()).at("/checks/tracker_off/failed").asInt()).isGreaterThan(100);
    }
}
