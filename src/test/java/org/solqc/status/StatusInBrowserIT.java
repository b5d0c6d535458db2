package org.solqc.status;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solqc.status.GrowingNetwork.during;
import static org.solqc.status.GrowingNetwork.weather;
import static org.solqc.status.GrowingNetwork.with;
import static org.solqc.status.GrowingNetwork.without;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.solqc.cli.Run;
import org.solqc.testing.Browser;
import org.solqc.testing.Texts;

/** The status page and the overview's grid, in Chromium. */
class StatusInBrowserIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static ChromeDriver browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        browser = Browser.start();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
    }

    private Path page(String command) {
        GrowingNetwork network = new GrowingNetwork(folder, "calm", "stuck");
        network.write("calm", without(weather(100, 60), during("04-10T00", "04-13T00")));
        network.write("stuck", with(weather(100, 60), during("07-01T00", "12-01T00"), "temp_air", 9));
        Texts.edit(network.file, "stations:", "profile: recommended\nstations:");
        Texts.edit(network.file, "name: stuck", "name: '" + MARKUP + "'");
        Run.ok(
                command.equals("status")
                        ? network.arguments("07-05")
                        : List.of(command, network.file, "-o", network.out, "--report"));
        Path page = network.out.resolve("index.html");
        browser.get("about:blank");
        browser.manage().logs().get("performance");
        browser.get(page.toUri().toString());
        return page;
    }

    @ParameterizedTest
    @ValueSource(strings = {"status", "network"})
    void aCellOpensItsDayAndANameStaysText(String command) {
        Browser.assertQuiet(browser, page(command));
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
        assertThat(browser.findElements(By.cssSelector(".grid th")).get(1).getText())
                .startsWith(MARKUP);
        assertThat(browser.findElement(By.cssSelector("a[title='2023-04-11: silent']"))
                        .getDomAttribute("href"))
                .isNull();
        browser.findElement(By.cssSelector("a[title='2023-07-02: bad']")).click();
        assertThat(browser.findElement(By.id("review-date")).getDomProperty("value"))
                .isEqualTo("2023-07-02");
    }

    @Test
    void itOpensWithTheIncidentsAndAPhoneShowsTheNewestDays() {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 380, "height", 800, "deviceScaleFactor", 1, "mobile", true));
        try {
            page("status");
            assertThat(browser.findElement(By.tagName("section")).getText())
                    .startsWith("New")
                    .contains(MARKUP + ": dead_sensor (temp_air)");
            assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
                    .isLessThanOrEqualTo(380);
            for (String part : List.of(".grid tr:last-child th", ".grid tr:last-child a:last-child")) {
                assertThat(((Number) browser.executeScript(
                                        "return document.querySelector(arguments[0]).getBoundingClientRect().left",
                                        part))
                                .doubleValue())
                        .isBetween(0.0, 380.0);
            }
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }
}
