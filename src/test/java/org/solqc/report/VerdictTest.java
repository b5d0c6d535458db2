package org.solqc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.cli.Run;
import org.solqc.samples.Weather;
import org.solqc.testing.Texts;

/** What a report leads with. */
class VerdictTest {
    @TempDir
    Path folder;

    private String out;

    private String report(List<Weather.Reading> rows) {
        Path page = folder.resolve("report.html");
        out = Run.ok(
                        "validate",
                        Texts.write(folder, "in.csv", Weather.csv("For a test.", rows, List.of("ghi", "dni", "dhi"))),
                        "--profile",
                        "recommended",
                        "--report",
                        page)
                .out();
        return Texts.read(page).replaceFirst("(?s)<footer.*", "").replaceFirst("(?s).*</style>", "");
    }

    private static double number(String page, String pattern) {
        return Double.parseDouble(Pattern.compile(pattern)
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    @Test
    void daysUnderAStepAreNotUsableAndItsEffectOnTheSumIsGiven() {
        List<Weather.Reading> rows = Weather.inTheValley("2023-04-01", 150, 30);
        double truth = rows.stream().mapToDouble(row -> row.get("ghi")).sum();
        rows.stream()
                .filter(row -> row.isIn("2023-05-21T00:00:00Z", "2023-07-10T00:00:00Z"))
                .forEach(row -> row.set("ghi", 0.93 * row.get("ghi")));
        String page = report(rows);
        assertThat(number(page, "ghi: ([\\d.]+) % of the daylight")).isBetween(62.0, 67.0);
        assertThat(number(page, "dni: ([\\d.]+) % of the daylight")).isGreaterThan(99);
        assertThat(number(page, ">(-[\\d.]+) %<"))
                .isCloseTo(
                        100 * (rows.stream().mapToDouble(row -> row.get("ghi")).sum() / truth - 1), within(0.3));
        assertThat(page).as("A year from five months has a star").containsPattern("ghi 2023</td><td[^>]*>[\\d.]+\\* ");
        assertThat(page).containsOnlyOnce(">calibration_step<").contains("Serious: calibration_step");
    }

    @Test
    void aStoppedTrackerHasItsShareOfTheDaylightAlthoughItAddsNothingToTheSum() {
        String page = report(Weather.inTheValley("2023-06-01", 20, 10).stream()
                .peek(row -> {
                    if (row.isIn("2023-06-11T00:00:00Z", "2023-06-16T00:00:00Z")) {
                        row.set("dni", 0);
                        row.set("dhi", row.get("ghi"));
                    }
                })
                .toList());

        assertThat(number(page, "(?s)>tracker_off</td><td[^>]*>dni<.*?>([\\d.]+) %<"))
                .isBetween(10.0, 26.0);
        assertThat(page).doesNotContain(" 0.0 % ");
    }

    @Test
    void absentRowsCountAndAUsualOffsetIsOneLine() {
        List<Weather.Reading> rows = new ArrayList<>(Weather.inTheValley("2023-06-01", 30, 30));
        rows.removeIf(row -> row.isIn("2023-06-10T00:00:00Z", "2023-06-22T00:00:00Z"));
        rows.stream().filter(row -> row.sun().toa() == 0).forEach(row -> row.set("ghi", -3));
        String page = report(rows);
        assertThat(number(page, "ghi: ([\\d.]+) % of the daylight")).isBetween(59.0, 60.5);
        assertThat(out).containsPattern("untested +absent\nghi .* 576\n").doesNotContain("there is no reference");
        assertThat(page)
                .contains("<p>night_offset: ghi reads -3")
                .doesNotContain("data-diagnosis", "there is no reference");
        assertThat(page.replaceFirst("(?s).*<h2>Availability", "").replaceFirst("(?s)</section>.*", ""))
                .containsOnlyOnce("<figure");
    }
}
