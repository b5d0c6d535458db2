package org.solqc.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.LiveSeries;
import org.solqc.SettlingSeries;
import org.solqc.Validator;
import org.solqc.error.SolqcException;
import org.solqc.input.Input;
import org.solqc.samples.Weather;
import org.solqc.series.CheckedRow;
import org.solqc.series.Observation;
import org.solqc.series.Outcome;
import org.solqc.series.Summary;
import org.solqc.testing.FarSightedProfile;
import org.solqc.testing.Texts;

class LookingAheadLiveTest {
    private static final Input STATION = Input.live(Duration.ofMinutes(5), Weather.VARIABLES.toArray(String[]::new))
            .lat(46.8)
            .lon(7);

    @TempDir
    Path folder;

    private final List<Observation> rows = Weather.inTheValley("2023-06-01", 2, 5).stream()
            .map(Weather.Reading::observation)
            .toList();

    private Validator validator() {
        Path profile = FarSightedProfile.in(folder);
        Texts.edit(profile, "lead: 3min", "lead: 5min");
        Texts.edit(profile, "window: 11min", "window: 25min");
        return Validator.of(profile.toString());
    }

    private static String findings(CheckedRow row) {
        return row.time() + " "
                + row.findings().stream()
                        .filter(finding -> !finding.check().equals("no_beam"))
                        .toList();
    }

    @Test
    void anAnswerAtOnceLeavesTheLookAheadUntested() {
        LiveSeries live = validator().live(STATION);
        rows.forEach(live::validate);
        Summary summary = live.summary();
        assertThat(summary.rows()).isEqualTo(rows.size());
        assertThat(summary.count("temp_air.rare", Outcome.PASSED)).isEqualTo(rows.size());
        for (String check : List.of("ahead", "around", "run", "day")) {
            assertThat(summary.count(check, Outcome.UNTESTED)).as(check).isEqualTo(rows.size());
            assertThat(summary.untestedChecks().get(check)).contains("later rows");
        }
        assertThat(summary.untestedChecks().get("near"))
                .contains("Input.reference")
                .doesNotContain("--");
    }

    @Test
    void settledRowsHaveTheFindingsOfAFileInSpiteOfAWildDate() {
        Validator validator = validator();
        List<String> whole = new ArrayList<>();
        validator.validate(Input.rows(rows).lat(46.8).lon(7), row -> whole.add(findings(row)));
        List<String> settled = new ArrayList<>();
        SettlingSeries series = validator.settling(STATION, row -> settled.add(findings(row)));
        rows.subList(0, 200).forEach(series::add);
        series.add(Observation.at(Instant.parse("2099-01-01T00:00:00Z")).with("ghi", 1));
        rows.subList(200, 400).forEach(series::add);
        assertThat(settled).as("the first day, and the wild row").hasSize(282 + 1);
        rows.subList(400, rows.size()).forEach(series::add);
        assertThat(series.finish().rows()).isEqualTo(rows.size() + 1);
        assertThat(settled.stream().filter(row -> !row.startsWith("2099"))).containsExactlyElementsOf(whole);
    }

    @Test
    void aWildDateDoesNotBlockALiveSeries() {
        LiveSeries live = Validator.of("endorse").live(Input.live(Duration.ofMinutes(1), "temp_air"));
        BiFunction<Long, Integer, CheckedRow> minute = (at, value) ->
                live.validate(Observation.at(Instant.ofEpochSecond(60 * at)).with("temp_air", value));
        assertThat(Stream.of(0L, 1L, 50_000_000L).map(at -> minute.apply(at, 10).failed()))
                .containsOnly(List.of());
        assertThat(minute.apply(2L, 20).failed()).containsExactly("temp_air.step");
        assertThatThrownBy(() -> minute.apply(0L, 10))
                .isInstanceOf(SolqcException.class)
                .hasMessageContaining("older");
    }

    @Test
    void aReloadLosesNoWaitingRow() {
        Validator validator = validator();
        List<Instant> settled = new ArrayList<>();
        SettlingSeries series = validator.settling(STATION, row -> settled.add(row.time()));
        rows.subList(0, 350).forEach(series::add);
        Texts.edit(folder.resolve("far.drl"), "300", "200");
        assertThat(validator.reload()).isTrue();
        rows.subList(350, rows.size()).forEach(series::add);
        series.finish();
        assertThat(settled).isEqualTo(rows.stream().map(Observation::time).toList());
    }
}
