package org.solqc.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.LiveSeries;
import org.solqc.Validator;
import org.solqc.cli.Run;
import org.solqc.error.SolqcException;
import org.solqc.input.Input;
import org.solqc.input.Samples;
import org.solqc.samples.Weather;
import org.solqc.series.Observation;
import org.solqc.series.Outcome;
import org.solqc.series.Quality;
import org.solqc.testing.Texts;
import org.solqc.testing.UvbProfile;

/** Uses the library from outside its packages, as a program would. */
class EmbeddingTest {
    private static final Input SAMPLE = Input.files(Path.of("test-data/station.csv"));

    @TempDir
    Path folder;

    static String printedBy(Runnable example) {
        PrintStream terminal = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            example.run();
        } finally {
            System.setOut(terminal);
        }
        return printed.toString(UTF_8);
    }

    @Test
    void theFileExampleFindsTheSpike() {
        assertThat(printedBy(() -> ValidateFile.main(new String[] {"test-data/station.csv"})))
                .startsWith("2023-04-06T10:00:00Z 2400.0 [ghi.possible")
                .hasLineCount(3);
    }

    @Test
    void theLiveExampleFindsTheJump() {
        assertThat(printedBy(() -> ValidateLive.main(new String[0])).strip()).isEqualTo("temp_air.step: 8.5 > 3.0");
    }

    @Test
    void theTotalsExampleGivesEveryMonthAndAProfile() {
        Path profile = folder.resolve("fitted.yaml");
        assertThat(printedBy(() -> TotalAndFit.main(new String[] {"test-data/pyranometer.csv", profile.toString()})))
                .startsWith("1993-01 ghi ")
                .hasLineCount(96);
        assertThat(Validator.of(profile.toString())
                        .validate(Input.files(Path.of("test-data/pyranometer.csv")))
                        .count("ghi.climate", Outcome.PASSED))
                .isGreaterThan(2900);
    }

    @Test
    void theLibraryWritesTheCsvOfTheCommand() {
        Validator.of("endorse").validateToCsv(SAMPLE, folder.resolve("out.csv"));
        assertThat(folder.resolve("out.csv"))
                .hasContent(
                        Run.ok("validate", "test-data/station.csv", "-o", "-").out());
    }

    @Test
    void threadsShareOneValidator() {
        Validator validator = Validator.of("endorse");
        String alone = validator.validate(SAMPLE).toJson();
        List<CompletableFuture<String>> runs = IntStream.range(0, 6)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> validator.validate(SAMPLE).toJson(), work -> new Thread(work).start()))
                .toList();
        assertThat(runs.stream().map(CompletableFuture::join)).containsOnly(alone);
    }

    @Test
    void liveRowsGetTheFindingsOfAWholeSeries() {
        List<Weather.Reading> readings = Weather.inTheValley("2023-06-01", 1, 5);
        readings.subList(100, 130).forEach(row -> row.set("temp_air", 9));
        List<Observation> rows =
                readings.stream().map(Weather.Reading::observation).toList();
        Validator validator = Validator.of("endorse");
        List<String> whole = new ArrayList<>();
        validator.validate(
                Input.rows(rows).lat(46.8).lon(7),
                row -> whole.add(row.findings().toString()));
        LiveSeries live = validator.live(Input.live(Duration.ofMinutes(5), Weather.VARIABLES.toArray(String[]::new))
                .lat(46.8)
                .lon(7));
        assertThat(rows.stream().map(row -> live.validate(row).findings().toString()))
                .isEqualTo(whole)
                .anyMatch(row -> row.contains("flat failed"));
    }

    @Test
    void aBrokenEditLeavesTheOldProfileInForce() {
        Path profile = Texts.write(folder, "mine.yaml", "extends: endorse\nparameters:\n  temp_air.step.max: 3\n");
        Validator validator = Validator.of(profile.toString());
        LiveSeries live = validator.live(Input.live(Duration.ofMinutes(1), "temp_air"));
        IntFunction<Quality> minute = i -> live.validate(
                        Observation.at(Instant.ofEpochSecond(60L * i)).with("temp_air", 5.0 * i))
                .quality("temp_air");
        assertThat(minute.apply(0)).isEqualTo(Quality.GOOD);
        assertThat(validator.reload()).isFalse();

        Texts.edit(profile, "max: 3", "max: six");
        assertThatThrownBy(validator::reload)
                .isInstanceOf(SolqcException.class)
                .hasMessageContaining("mine.yaml: line 3");
        assertThat(minute.apply(1)).isEqualTo(Quality.SUSPECT);

        Texts.edit(profile, "max: six", "max: 6");
        assertThat(validator.reload()).isTrue();
        assertThat(minute.apply(2)).isEqualTo(Quality.GOOD);

        Texts.edit(profile, "max: 6", "max: 4");
        validator.reload();
        assertThat(minute.apply(3)).as("history outlives a reload").isEqualTo(Quality.SUSPECT);
    }

    @Test
    void aProfileComesFromTheClassPath() throws IOException {
        UvbProfile mine = UvbProfile.in(folder.resolve("qc"));
        Path jar = Texts.write(
                folder,
                "app.jar",
                Samples.zip(
                        Map.of("qc/mine.yaml", Texts.read(mine.profile()), "qc/uvb.drl", Texts.read(mine.rules()))));
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader app = new URLClassLoader(new URL[] {jar.toUri().toURL()}, usual)) {
            Thread.currentThread().setContextClassLoader(app);
            assertThat(Validator.fromClassPath("qc/mine.yaml")
                            .build()
                            .live(Input.live(Duration.ofMinutes(1), "uvb"))
                            .validate(Observation.at(Instant.EPOCH).with("uvb", 4))
                            .failed())
                    .containsExactly("uvb.possible");
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }

    @Test
    void theLibraryWritesTheReportOfTheCommand() {
        Validator.of("endorse").validateToReport(SAMPLE, folder.resolve("library.html"));
        Run.ok("validate", "test-data/station.csv", "--report", folder.resolve("command.html"));
        assertThat(folder.resolve("library.html")).hasSameBinaryContentAs(folder.resolve("command.html"));
    }

    @Test
    void messagesNameMethods() {
        Input unplaced =
                Input.files(Texts.write(folder, "in.csv", "time,ghi\n2023-06-01T12:00Z,1\n2023-06-01T12:01Z,1\n"));
        assertThatThrownBy(() -> Validator.of("bsrn").validate(unplaced))
                .hasMessageContaining("Input.lat")
                .hasMessageNotContaining("--");
    }

    @Test
    void theFillExamplePrintsTheSpikesReplacement() {
        assertThat(printedBy(() -> FillGaps.main(new String[] {"test-data/station.csv"})))
                .containsPattern("2023-04-06T10:00:00Z \\d{3}\\.\\d+ components")
                .containsPattern("\\d W/m2");
    }
}
