package org.solqc.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.Validator;
import org.solqc.input.Input;
import org.solqc.series.Diagnosis;
import org.solqc.series.Summary;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

/** The real faults of DTU's station. Those of 14 to 16 September 2017 are from its operators' log; the others are model-labelled. */
class LyngbyTest {
    private static final Validator VALIDATOR = Validator.of("recommended");
    private static final List<String> COMPONENTS = List.of("ghi", "dni", "dhi");

    /** The diagnoses of a file, and by component the share of a period's daytime values that is flagged. */
    private record Month(List<Diagnosis> diagnoses, Map<String, Double> flagged) {
        static Month of(String from, String to) {
            Instant start = Instant.parse(from + ":00Z");
            Instant end = Instant.parse(to + ":00Z");
            Map<String, DoubleSummaryStatistics> flags = new HashMap<>();
            Summary summary = VALIDATOR.validate(
                    Input.files(Real.data("dtu/dtu_" + from.substring(0, 7).replace('-', '_') + ".csv.gz"))
                            .lat(55.79064)
                            .lon(12.52505)
                            .alt(50),
                    row -> COMPONENTS.stream()
                            .filter(variable -> row.toa() > 0
                                    && !row.time().isBefore(start)
                                    && row.time().isBefore(end)
                                    && !Double.isNaN(row.value(variable)))
                            .forEach(variable -> flags.computeIfAbsent(variable, key -> new DoubleSummaryStatistics())
                                    .accept(FaultTrial.isFlagged(row, variable) ? 1 : 0)));
            return new Month(
                    summary.diagnoses(),
                    COMPONENTS.stream()
                            .collect(Collectors.toMap(
                                    variable -> variable,
                                    variable -> flags.get(variable).getAverage())));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2015-08-27T07:48, 2015-08-27T13:37, dropout, ghi dni dhi",
        "2016-01-17T09:00, 2016-01-17T12:00, dew_or_frost, ghi",
        "2016-01-18T08:40, 2016-01-18T10:20, dew_or_frost, ghi",
        "2016-01-21T08:30, 2016-01-21T14:30, dew_or_frost, ghi",
        "2016-01-22T10:30, 2016-01-22T13:30, dew_or_frost, ghi",
        "2017-09-14T11:24, 2017-09-14T12:22, dropout, dhi",
        "2017-09-15T07:25, 2017-09-15T12:40, dropout, dhi",
        "2017-09-16T05:30, 2017-09-16T13:15, dropout, dhi",
        "2017-09-18T11:00, 2017-09-18T12:30, dropout, dhi",
        "2017-09-19T11:00, 2017-09-19T12:30, dropout, dhi",
        "2024-04-06T10:00, 2024-04-06T12:00, shade_ball_off, dhi",
        "2024-04-21T10:00, 2024-04-21T13:00, shade_ball_off, dhi",
        "2025-02-16T07:00, 2025-02-16T09:00, dew_or_frost, dni",
        "2025-02-18T07:00, 2025-02-18T08:30, dew_or_frost, ghi",
        "2025-02-19T07:00, 2025-02-19T08:30, dew_or_frost, ghi"
    })
    void aFaultIsNamedAndFlaggedOnItsOwnInstrument(String from, String to, String kind, String variables) {
        Month month = Month.of(from, to);
        LocalDate day = LocalDate.parse(from.substring(0, 10));
        List<String> blamed = List.of(variables.split(" ", -1));

        assertThat(month.diagnoses)
                .anyMatch(found -> found.kind().equals(kind)
                        && found.variables().equals(blamed)
                        && !found.start().isAfter(day)
                        && !found.end().isBefore(day));
        month.flagged.forEach((variable, share) ->
                assertThat(share).as(variable).isCloseTo(blamed.contains(variable) ? 1 : 0, within(0.05)));
    }

    @ParameterizedTest
    @CsvSource({"2015-10-16T00:00, 2015-10-17T00:00", "2024-11-01T00:00, 2024-12-01T00:00"})
    void aVeryDarkDayAndAMonthWithDniBelowZeroAreHealthy(String from, String to) {
        assertThat(Month.of(from, to).flagged.values()).allMatch(share -> share < 0.005);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2015-08", "2016-05"})
    void halfADegreeOfTiltIsFound(String month) {
        assertThat(Month.of(month + "-01T00:00", month + "-28T00:00").diagnoses)
                .filteredOn(found -> found.kind().equals("tilt"))
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.figures().get("degrees")).isCloseTo(0.55, within(0.15));
                    assertThat(found.figures().get("towards")).isEqualTo(270);
                });
    }

    @Test
    void tenYearsWithGapsGiveFewWordsAndTheWorstFirst() {
        List<Diagnosis> found = VALIDATOR
                .validate(
                        Input.files(Texts.list(Real.data("dtu"))).lat(55.79064).lon(12.52505))
                .diagnoses();

        assertThat(found.subList(0, 2))
                .extracting(Diagnosis::kind)
                .containsExactlyInAnyOrder("dropout", "shade_ball_off");
        assertThat(found).allMatch(each -> each.end().isBefore(each.start().plusDays(40)));
        assertThat(found.stream()
                        .dropWhile(each -> !each.kind().equals("night_offset"))
                        .map(each -> each.kind() + each.variables()))
                .containsExactlyInAnyOrder("night_offset[ghi]", "night_offset[dhi]");
        assertThat(found)
                .filteredOn(each -> each.kind().equals("closure_bias"))
                .isNotEmpty()
                .noneMatch(each -> each.remedy().contains("pyranometer"));
    }
}
