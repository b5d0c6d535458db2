package org.solqc.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.solqc.cli.Run;
import org.solqc.testing.Browser;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

/** Opens pages in the system's Chromium. */
class ReportInBrowserIT {
    private static ChromeDriver browser;

    @TempDir
    Path folder;

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    private void open(Object... command) {
        browser = browser == null ? Browser.start() : browser;
        Run.ok(List.of(command), "--report", folder.resolve("page.html"));
        browser.get(folder.resolve("page.html").toUri().toString());
    }

    private void assertDrawnAndQuiet() {
        assertThat(browser.findElements(By.cssSelector("figure canvas")))
                .isNotEmpty()
                .hasSameSizeAs(browser.findElements(By.tagName("figure")));
        Browser.assertQuiet(browser, folder.resolve("page.html"));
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
