package org.solqc.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.solqc.cli.Run;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

/** Opens pages in the system's Chromium. */
class ReportInBrowserIT {
    private static ChromeDriver browser;

    @TempDir
    Path folder;

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(each -> new File(each, program))
                .filter(File::canExecute)
                .findFirst();
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    private void open(Object... command) {
        Assumptions.assumeTrue(
                onPath("chromedriver").isPresent() && onPath("chromium").isPresent(),
                "chromium and chromedriver are not installed");
        if (browser == null) {
            ChromeOptions options = new ChromeOptions()
                    .setBinary(onPath("chromium").orElseThrow())
                    .addArguments("--headless=new", "--window-size=1300,900", "--disable-dev-shm-usage");
            // Chromium refuses to start its sandbox as root.
            options.addArguments(System.getProperty("user.name").equals("root") ? List.of("--no-sandbox") : List.of());
            options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
            browser = new ChromeDriver(
                    new ChromeDriverService.Builder()
                            .usingDriverExecutable(onPath("chromedriver").orElseThrow())
                            .build(),
                    options);
            browser.get("about:blank");
            browser.manage().logs().get("performance");
        }
        Run.ok(List.of(command), "--report", folder.resolve("page.html"));
        browser.get(folder.resolve("page.html").toUri().toString());
    }

    private void assertDrawnAndQuiet() {
        assertThat(browser.findElements(By.cssSelector("figure canvas")))
                .isNotEmpty()
                .hasSameSizeAs(browser.findElements(By.tagName("figure")));
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
        assertThat(browser.manage().logs().get("performance").getAll().stream()
                        .map(LogEntry::getMessage)
                        .map(Run::json)
                        .filter(event -> event.at("/message/method").asText().equals("Network.requestWillBeSent"))
                        .map(event -> event.at("/message/params/request/url").asText())
                        .filter(url -> !url.startsWith("data:")))
                .containsExactly(folder.resolve("page.html").toUri().toString());
    }

    private static double shownSpan(WebElement figure) {
        return Double.parseDouble(figure.getDomAttribute("data-to"))
                - Double.parseDouble(figure.getDomAttribute("data-from"));
    }

    @Test
    void anEpisodeZoomsAndAStationsNameStaysText() {
        String name = "</script><script>document.title='run'</script><img src=x>";
        open(
                "validate",
                "test-data/station.csv",
                "--station",
                Texts.write(folder, "station.yaml", "name: \"" + name + "\"\n"));
        assertThat(browser.findElement(By.tagName("h1")).getText())
                .isEqualTo(name)
                .isEqualTo(browser.getTitle());
        assertThat(browser.findElement(By.tagName("section")).getText()).contains("Verdict", "tracker_off");

        WebElement episode = browser.findElement(By.cssSelector("figure.zoomable"));
        double whole = shownSpan(episode);
        browser.executeScript("arguments[0].scrollIntoView()", episode);
        new Actions(browser)
                .moveToElement(episode.findElement(By.className("u-over")), -100, 0)
                .clickAndHold()
                .moveByOffset(50, 0)
                .moveByOffset(100, 0)
                .release()
                .perform();
        assertThat(shownSpan(episode)).isBetween(0.1 * whole, 0.2 * whole);
        episode.findElement(By.tagName("button")).click();
        assertThat(shownSpan(episode)).isEqualTo(whole);
        assertDrawnAndQuiet();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "validate test-data/pyranometer.csv",
                "validate test-data/cards.csv --profile wrdc",
                "compare test-data/parallel.csv --reference ghi --test old_pyranometer --by zenith",
                "homogeneity test-data/pyranometer.csv --test ghi",
                "merge test-data/pyranometer.csv"
            })
    void everyKindOfPageDrawsAllItsPlots(String command) {
        open((Object[]) command.split(" ", -1));
        assertDrawnAndQuiet();
    }

    @Test
    void aStationYearIsUnderFiveMegabytes() throws IOException {
        open("validate", Real.abashiriYear(), "--profile", "pvps");
        assertDrawnAndQuiet();
        assertThat(Files.size(folder.resolve("page.html"))).isLessThan(5_000_000);
    }
}
