package org.solqc.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.cli.Run;
import org.solqc.samples.Sky;
import org.solqc.samples.StationFault;
import org.solqc.samples.Weather;
import org.solqc.testing.Texts;

/** What the pages say, and the data that they hold. The browser's tests show that it is drawn. */
class ReportTest {
    @TempDir
    Path folder;

    private String page(Object... command) {
        Run.ok(List.of(command), "--report", folder.resolve("page.html"));
        return Texts.read(folder.resolve("page.html"));
    }

    private static JsonNode dataOf(String page) {
        int start = page.indexOf("id=\"data\">") + 10;
        return Run.json(page.substring(start, page.indexOf("</script>", start)));
    }

    @ParameterizedTest
    @CsvSource({
        "SHADING, Shading",
        "TILT, Across the sky",
        "DNI_STEP, Over time",
        "CLOCK_DRIFT, Over time",
        "CLIPPING, Over time",
        "FROZEN, Around 2023"
    })
    void aDiagnosisComesWithThePlotThatShowsItAndOpensWithinItsPeriod(StationFault fault, String caption) {
        List<Weather.Reading> rows = Weather.inTheValley("2023-03-01", 70, 10);
        fault.plantIn(new Sky(rows, Weather.VALLEY, 1));
        String page = page(
                "validate",
                Texts.write(folder, "in.csv", Weather.csv("A fault.", rows, Weather.VARIABLES)),
                "--profile",
                "recommended");
        assertThat(page.substring(page.indexOf(": " + fault.kind + ", 20"))).contains(caption);
        JsonNode diagnosis = dataOf(page)
                .at("/review/diagnoses")
                .valueStream()
                .filter(each -> each.get("kind").asText().equals(fault.kind))
                .findFirst()
                .orElseThrow();
        assertThat(diagnosis.get("opens").asLong())
                .isBetween(diagnosis.get("from").asLong(), diagnosis.get("to").asLong());
        // Accepting a shadow would condemn whole days.
        assertThat(diagnosis.get("spans").isEmpty()).isEqualTo(fault == StationFault.SHADING);
    }

    @Test
    void aFailedCheckIsListedForItsOwnVariablesAlone() {
        JsonNode review = dataOf(page(
                        "validate",
                        Texts.write(folder, "in.csv", "time,temp_air,pressure\n2023-06-01T12:00Z,20,1200\n"),
                        "--step",
                        "1h",
                        "--profile",
                        "recommended"))
                .get("review");
        JsonNode verdict = review.at("/verdicts/0");
        assertThat(List.of(verdict.get(0).size(), verdict.get(1).size())).containsExactly(1, 2);
        assertThat(review.at("/checks/" + verdict.at("/1/1").asInt() + "/id").asText())
                .isEqualTo("pressure.possible");
    }

    @Test
    void dailyDataHasASheetForEachYearWithItsReference() {
        JsonNode review = dataOf(page(
                        "validate",
                        "test-data/pyranometer.csv",
                        "--reference",
                        "test-data/pyranometer.csv",
                        "--profile",
                        "recommended"))
                .get("review");
        assertThat(review.get("sheets").findValuesAsText("key"))
                .containsExactly("1993", "1994", "1995", "1996", "1997", "1998", "1999", "2000");
        assertThat(review.get("curves").findValuesAsText("role")).containsExactly("measured", "reference", "clear sky");
    }

    @Test
    void aSeriesThatIsTooLongKeepsItsFlaggedDayWholeAndSaysWhatIsNot() throws IOException {
        Random random = new Random(1);
        List<String> noisy = IntStream.range(0, 20).mapToObj(i -> "v" + i).toList();
        try (Writer out = Files.newBufferedWriter(folder.resolve("in.csv"))) {
            out.write("time,temp_air," + String.join(",", noisy) + "\n");
            for (int i = 0; i < 100 * 1440; i++) {
                out.write((1_672_531_200 + 60L * i) + "," + (i == 2000 ? 95 : 10 + 0.1 * random.nextInt(3))
                        + random.ints(20, 0, 1_000_000)
                                .mapToObj(value -> "," + value)
                                .collect(Collectors.joining()) + "\n");
            }
        }
        String page = page(
                "validate",
                folder.resolve("in.csv"),
                "--profile",
                "endorse",
                noisy.stream().map(name -> "--column=" + name + "=" + name).toList());
        assertThat(Files.size(folder.resolve("page.html"))).isBetween(7_000_000L, 8_000_000L);
        assertThat(page).containsPattern("every row of \\d\\d of the 100 days").contains("show hourly means");
        JsonNode sheets = dataOf(page).at("/review/sheets");
        assertThat(sheets).hasSize(100);
        assertThat(sheets.findValuesAsText("whole"))
                .startsWith("false", "true", "false")
                .endsWith("true");
    }

    @Test
    void withoutAStationFileTheDownloadKeepsWhatTheOptionsSaid() {
        Path data = Texts.write(
                folder,
                "in.csv",
                "when;t;site\n01/02/2023 10:00;50,5;a\n01/02/2023 11:00;-77;a\n01/02/2023 11:00;3;b\n");
        List<String> options = List.of(
                "--tz",
                "UTC+3",
                "--label",
                "end",
                "--step",
                "1h",
                "--date-format",
                "day-first",
                "--decimal",
                "comma",
                "--where",
                "site=a",
                "--missing",
                "-77",
                "--column",
                "temp_air=t",
                "--unit",
                "temp_air=degF",
                "--lat",
                "10",
                "--lon",
                "45");
        Path station = Texts.write(
                folder,
                "station.yaml",
                dataOf(page("validate", data, options)).at("/review/file/head").asText());
        assertThat(Run.rows("validate", data, "--station", station))
                .hasSize(2)
                .isEqualTo(Run.rows("validate", data, options));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "compare test-data/parallel.csv --reference ghi --test old_pyranometer --by zenith|old_pyranometer",
                "homogeneity test-data/pyranometer.csv --test ghi --period month|break",
                "merge test-data/pyranometer.csv|pyranometer.csv"
            })
    void otherCommandsWritePlotsAndNoReview(String command, String word) {
        String page = page((Object[]) command.split(" ", -1));
        assertThat(page).contains(word).doesNotContain("<dialog");
        assertThat(dataOf(page).get("plots"))
                .isNotEmpty()
                .allSatisfy(plot -> assertThat(
                                plot.has("picture") || !plot.get("layers").isEmpty())
                        .isTrue());
    }
}
