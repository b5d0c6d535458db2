package org.solqc.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.solqc.cli.Run;
import org.solqc.testing.Browser;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

/** Reviews days in Chromium, as an operator would. */
class ReviewInBrowserIT {
    private static final String STATION = "test-data/station.csv";
    private static ChromeDriver browser;

    @TempDir
    Path folder;

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    @AfterEach
    void nothingWasLoggedOrAskedFor() {
        if (browser != null) {
            browser.executeScript("localStorage.clear()");
            Browser.assertQuiet(browser, folder.resolve("page.html"));
        }
    }

    private void open(Object... input) {
        Run.ok("validate", List.of(input), "--report", folder.resolve("page.html"));
        show();
    }

    private void show() {
        browser = browser == null ? Browser.start() : browser;
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
        browser.executeCdpCommand(
                "Browser.setDownloadBehavior",
                Map.of(
                        "behavior",
                        "allow",
                        "downloadPath",
                        folder.resolve("downloads").toString()));
        browser.get(folder.resolve("page.html").toUri().toString());
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    /** Waits until that day is open. */
    private static void expectDay(String day) {
        assertThat(find("#review[open][data-shown='" + day + "']").isDisplayed())
                .isTrue();
    }

    private static void press(CharSequence key) {
        new Actions(browser).sendKeys(key).perform();
    }

    private static String field(String name) {
        return find("[name=" + name + "]").getDomProperty("value");
    }

    private static void type(String name, String text) {
        find("[name=" + name + "]").clear();
        find("[name=" + name + "]").sendKeys(text);
    }

    private static void drag(int from, int by) {
        new Actions(browser)
                .moveToElement(find("#review .u-over"), from, 0)
                .clickAndHold()
                .moveByOffset(by / 2, 0)
                .moveByOffset(by / 2, 0)
                .release()
                .perform();
    }

    private Path download(String name) throws InterruptedException {
        return download("#review-download", name);
    }

    private Path download(String button, String name) throws InterruptedException {
        find(button).click();
        Path file = folder.resolve("downloads").resolve(name);
        for (int i = 0; i < 600 && file.toFile().length() == 0; i++) {
            Thread.sleep(50);
        }
        return file;
    }

    @Test
    void aCorrectionThatIsAcceptedIsAppliedInASecondRun() throws InterruptedException {
        List<String> input = List.of("test-data/campaign.csv", "--reference", "test-data/satellite.csv");
        open(
                input,
                "--station",
                Texts.write(
                        folder,
                        "mast.yaml",
                        "# Ours\ncorrections:\n- {variables: [ghi], from: 2023-01-01, to: 2023-01-02, offset: 1}\nalt: 490\n"));
        assertThat(find(".correction").getText()).contains("ghi times 1.081");
        find(".correction .accept").click();
        browser.navigate().refresh();
        Path station = download(".correction .download", "mast.yaml");
        assertThat(Texts.read(station)).startsWith("# Ours\n");
        JsonNode summary = Run.summary("validate", input, "--station", station);
        assertThat(summary.get("corrections")).hasSize(2);
        assertThat(summary.get("diagnoses").findValuesAsText("kind")).doesNotContain("calibration_step");
        open(input, "--station", station);
        assertThat(find("body").getText())
                .contains("The station file has these")
                .doesNotContain("Proposed correction");
    }

    @Test
    void underAShiftAVerdictReachesTheRowsThatWereShown() throws InterruptedException {
        open(
                STATION,
                "--station",
                Texts.write(folder, "mast.yaml", "corrections:\n- {from: 2023-04-01, shift_minutes: -20}\n"));
        find("#review-start").click();
        find("#review[open][data-shown]");
        type("from", "2023-04-10T12:00Z");
        type("to", "2023-04-10T12:05Z");
        browser.executeScript("document.querySelector('[value=lwd]').checked = true");
        find("#review-add").click();
        assertThat(Run.rows("validate", STATION, "--station", download("mast.yaml")))
                .filteredOn(row -> row.get("failed").contains("operator_log"))
                .extracting(row -> row.get("time"))
                .containsExactly("2023-04-10T12:00:00Z");
    }

    @Test
    void verdictsInANetworksSharedFileReachOnlyTheirOwnStations() throws IOException, InterruptedException {
        Texts.write(folder, "a.csv", "time,temp_air\n2023-06-01T12:00Z,10\n2023-06-01T12:01Z,11\n");
        Path shared = Texts.write(folder, "all.yaml", "lat: 46.8\nlon: 7\n");
        Path network = Texts.write(
                folder,
                "network.yaml",
                "station: all.yaml\nstations: {one: {files: a.csv}, 'two: b': {files: a.csv}, three: {files: a.csv}}\n");
        Path out = folder.resolve("out");
        Run.ok("network", network, "-o", out, "--report");

        String downloaded = "";
        for (String[] verdict : new String[][] {{"one", "bad"}, {"two_b", "suspect"}}) {
            Texts.write(folder, "page.html", Texts.read(out.resolve(verdict[0] + ".html")));
            show();
            find("#review-start").click();
            expectDay("2023-06-01");
            type("from", "2023-06-01T12:00Z");
            type("to", "2023-06-01T12:01Z");
            find("[value=" + verdict[1] + "]").click();
            WebElement box = find("[value=temp_air]");
            if (!box.isSelected()) {
                box.click();
            }
            type("reason", "seen");
            find("#review-add").click();
            Path file = download("all.yaml");
            downloaded = Texts.read(file);
            Files.delete(file);
            browser.get("about:blank");
        }
        Files.writeString(shared, downloaded);
        Run.ok("network", network, "-o", out);

        assertThat(Stream.of("one", "two_b", "three")
                        .map(name -> Csv.column(Csv.read(out.resolve(name + ".csv")), "temp_air_flag")))
                .containsExactly(List.of("bad", "good"), List.of("suspect", "good"), List.of("good", "good"));
        show();
    }

    @Test
    void aSpanThatIsMarkedOnAHeatMapsDayShowsInASecondRun() throws InterruptedException {
        Path station = Texts.write(
                folder,
                "valley.yaml",
                "# Ours\noperator_log:\n- {from: 2023-04-02, to: 2023-04-02, reason: old}\nalt: 490 # metres\n");
        open(STATION, "--station", station);
        WebElement map = find(".opens");
        browser.executeScript("arguments[0].scrollIntoView()", map);
        // The map has the 61 days of April and May, and a few minutes of the next.
        int width = map.getSize().getWidth();
        new Actions(browser)
                .moveToElement(map, (int) (width * (9.5 / 62 - 0.5)), 0)
                .click()
                .perform();
        expectDay("2023-04-10");
        assertThat(find("#review .u-legend").getText()).contains("ghi", "dni", "dhi", "clear-sky ghi", "dhi + dni mu");
        press(Keys.ARROW_RIGHT);
        expectDay("2023-04-11");

        drag(-40, 80);
        Instant from = OffsetDateTime.parse(field("from")).toInstant();
        Instant to = OffsetDateTime.parse(field("to")).toInstant();
        assertThat(from).isBetween("2023-04-11T10:00:00Z", "2023-04-11T11:00:00Z");
        assertThat(to).isBetween("2023-04-11T12:00:00Z", "2023-04-11T13:00:00Z");
        String reason = "</script><img src=x> \"a: b\" # \u00e9";
        find("[value=suspect]").click();
        type("reason", reason);
        find("#review-add").click();

        browser.navigate().refresh();
        expectDay("2023-04-11");
        assertThat(find("#review-entries").getText()).contains("ghi suspect", reason);
        Path downloaded = download("valley.yaml");
        assertThat(Texts.read(downloaded))
                .startsWith("# Ours\n")
                .contains("reason: old")
                .endsWith("alt: 490 # metres\n");

        for (Map<String, String> row : Run.rows("validate", STATION, "--station", downloaded)) {
            Instant time = Instant.parse(row.get("time"));
            boolean marked = !time.isBefore(from) && time.isBefore(to);
            assertThat(row.get("failed").contains("operator_doubt"))
                    .as(row.toString())
                    .isEqualTo(marked);
            assertThat(!marked || (row.get("ghi_flag") + row.get("dni_flag")).equals("suspectgood"))
                    .as(row.toString())
                    .isTrue();
        }

        browser.get("about:blank");
        open(STATION, "--station", downloaded);
        assertThat(find("#review-waiting").getText()).isEmpty();
        find("#review-start").click();
        find("#review[open][data-shown]");
        browser.executeScript(
                "const date = document.getElementById('review-date'); date.value = '2023-04-11'; date.dispatchEvent(new Event('change'))");
        expectDay("2023-04-11");
        assertThat(find("#review-reasons").getText()).contains("Logged as suspect: " + reason, "operator_doubt");
    }

    @Test
    void aDiagnosisOpensItsDayAndItsSpansAreAccepted() throws InterruptedException {
        open(STATION, "--profile", "recommended");
        browser.findElement(By.xpath("//*[@data-diagnosis][contains(., 'tracker_off')]"))
                .click();
        assertThat(find("#review[open][data-shown]").getDomAttribute("data-shown"))
                .isBetween("2023-04-22", "2023-04-24");
        find("#review .accept").click();
        assertThat(Run.rows("validate", STATION, "--station", download("station.yaml")))
                .filteredOn(row -> row.get("failed").contains("operator_log"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.get("time")).isBetween("2023-04-21T23", "2023-04-25"))
                .anySatisfy(row -> assertThat(row)
                        .containsEntry("time", "2023-04-23T12:00:00Z")
                        .containsEntry("dni_flag", "bad")
                        .containsEntry("ghi_flag", "good"));
    }

    @Test
    void arrowsGoFromEpisodeToEpisodeAndThePlotHasEveryRowsOwnValue() {
        Path data = Texts.write(
                folder,
                "air.csv",
                IntStream.range(0, 3 * 144)
                        .mapToObj(i -> Instant.parse("2023-06-01T00:00:00Z").plusSeconds(600L * i) + ","
                                + (i == 30 || i == 400 ? "99.5" : -3.25 + i % 7 * 0.25) + "\n")
                        .collect(Collectors.joining("", "time,temp_air\n", "")));
        open(data, "--profile", "recommended");
        find("#review-start").click();
        expectDay("2023-06-01");
        assertThat(
                        browser.executeAsyncScript(
                                "reviewData.load(0).then(day => arguments[0](day.curves[0].values.slice(29, 32).join() + ' ' + day.starts.length))"))
                .isEqualTo("-3,99.5,-2.5 144");
        press(Keys.ARROW_DOWN);
        press(Keys.ARROW_DOWN);
        expectDay("2023-06-03");
        assertThat(field("from")).isEqualTo("2023-06-03T18:40Z");
        assertThat(find("#review-reasons").getText()).contains("temp_air.possible, 1 row: temp_air is bad");
        press(Keys.ARROW_UP);
        expectDay("2023-06-01");
        assertThat(field("from")).isEqualTo("2023-06-01T05:00Z");

        type("to", "2023-06-01T04:00Z");
        find("#review-add").click();
        assertThat(find("#review-problem").getText()).isEqualTo("To must be after From.");
        assertThat(find("#review-download").isEnabled()).isFalse();
    }

    @Test
    void dailyDataOpensByTheYearAndIsMarkedByDates() throws InterruptedException {
        open("test-data/pyranometer.csv");
        find("#review-start").click();
        String year = find("#review[open][data-shown]").getDomAttribute("data-shown");
        drag(0, 10);
        String from = field("from");
        String to = field("to");
        assertThat(from).startsWith(year + "-07-0");
        find("#review-add").click();
        assertThat(Run.rows("validate", "test-data/pyranometer.csv", "--station", download("station.yaml")).stream()
                        .filter(row -> row.get("failed").contains("operator_log"))
                        .map(row -> row.get("time")))
                .startsWith(from)
                .endsWith(to);
    }
}
