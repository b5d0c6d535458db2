package org.solqc.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.solqc.cli.Run;

/** The system's Chromium, which logs its console and its requests. Tests that need it are skipped where it is not installed. */
public final class Browser {
    private Browser() {}

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(each -> new File(each, program))
                .filter(File::canExecute)
                .findFirst();
    }

    public static ChromeDriver start() {
        Assumptions.assumeTrue(
                onPath("chromedriver").isPresent() && onPath("chromium").isPresent(),
                "chromium and chromedriver are not installed");
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium").orElseThrow())
                .addArguments("--headless=new", "--window-size=1300,900", "--disable-dev-shm-usage");
        // Chromium refuses to start its sandbox as root.
        options.addArguments(System.getProperty("user.name").equals("root") ? List.of("--no-sandbox") : List.of());
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        ChromeDriver browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver").orElseThrow())
                        .build(),
                options);
        browser.get("about:blank");
        browser.manage().logs().get("performance");
        return browser;
    }

    /** Since the last call, the console had no message and nothing but this page was asked for. */
    public static void assertQuiet(ChromeDriver browser, Path page) {
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
        assertThat(browser.manage().logs().get("performance").getAll().stream()
                        .map(LogEntry::getMessage)
                        .map(Run::json)
                        .filter(event -> event.at("/message/method").asText().equals("Network.requestWillBeSent"))
                        .map(event -> event.at("/message/params/request/url").asText())
                        .filter(url -> !url.startsWith("data:")))
                .containsOnly(page.toUri().toString());
    }
}
