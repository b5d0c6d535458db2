package org.solqc.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.Validator;
import org.solqc.input.Input;
import org.solqc.series.CheckedRow;
import org.solqc.series.Observation;
import org.solqc.support.text.Decimals;

/** The number that a rule gets for each thing that it can ask of a row. */
class RowFactsTest {
    private static final Instant START = Instant.parse("2023-04-02T10:00:00Z");

    /** Hours in which temp_air is 0, 1, 4, 9 and so on, and ghi 100 more than the reference's. */
    private static Input hours(int count) {
        IntFunction<Observation> at = i -> Observation.at(START.plusSeconds(3600L * i));
        return Input.rows(IntStream.range(0, count)
                        .mapToObj(i -> at.apply(i)
                                .with("temp_air", i * i)
                                .with("ghi", 500)
                                .with("ghi_clear", 777))
                        .toList())
                .lat(46.8)
                .lon(7)
                .alt(490)
                .tz("UTC")
                .horizon(Map.of(0.0, 60.0, 180.0, 60.0))
                .sensor("ghi", 0, 0)
                .reference(Input.rows(IntStream.range(0, count)
                        .mapToObj(i -> at.apply(i).with("ghi", 400))
                        .toList()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        row.lag("back")|1
        row.change("over")|8
        row.change("temp_air")|5
        row.lead("ahead")|25
        row.window("around").mad()|7
        row.window("even").mad()|2
        row.reference("ghi")|400
        row.paired("ghi").value() - row.paired("ghi").reference()|100
        row.clearSky("ghi")|777
        row.cosIncidence("ghi") / row.mu()|1
        row.horizon() + (row.behindHorizon() ? 1 : 0)|61
        row.latitude() + row.longitude() + row.altitude()|543.8
        row.time().getEpochSecond() % 86400 / 3600.0|13.5
        row.number(check.id() + ".one")|1
        check.monthly("by_month")|4
        check.seasonal("by_half")|10.041
        """)
    void theFourthRowGives(String expression, double expected) {
        List<CheckedRow> rows = new ArrayList<>();
        Validator.fromText("""
            rules: [r.drl]
            history:
              back: {variable: temp_air, lag: 2h}
              over: {variable: temp_air, step: 2h}
              ahead: {variable: temp_air, lead: 2h}
              around: {variable: temp_air, window: 5h, centred: true}
              even: {variable: temp_air, window: 4h}
            parameters: {mine.one: 1, mine.by_month: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12], mine.by_half: [10, 40]}
            checks: {mine: {variables: [temp_air], severity: suspect}}
            """)
                .file("r.drl", """
            package r;
            import org.solqc.facts.*;
            rule mine when row : Row() then
                Check check = row.check("mine");
                check.atLeast(EXPRESSION, check.number("one") - check.monthly("by_month") - check.seasonal("by_half"));
            end
            """.replace("EXPRESSION", expression))
                .build()
                .validate(hours(8), rows::add);
        assertThat(rows.get(3).findings())
                .filteredOn(finding -> finding.check().equals("mine"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.value()).isCloseTo(expected, within(0.002)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        values("temp_air", 4, 16)|4 9 16
        during(java.time.Instant.parse("2023-04-02T11:30:00Z"), java.time.Instant.parse("2023-04-02T13:30:00Z"))|1 4
        hours(12, 15).values("temp_air", 0, 9)|4 9
        hours(16, 11)|0 36 49
        """)
    void aSpanIsNarrowedToItsEdges(String narrowing, String marked) {
        List<String> failed = new ArrayList<>();
        Validator.fromText(
                        "diagnoses: [d.drl]\nchecks: {mine: {variables: [temp_air], severity: suspect, spans: true}}\n")
                .file(
                        "d.drl",
                        "package d;\nimport org.solqc.facts.*;\nrule mine when day : StationDay() then day.mark(\"mine\", \"temp_air\")."
                                + narrowing + "; end")
                .build()
                .validate(hours(8), row -> {
                    if (row.failed().contains("mine")) {
                        failed.add(Decimals.exact(row.value("temp_air")));
                    }
                });
        assertThat(failed).containsExactly(marked.split(" ", -1));
    }
}
