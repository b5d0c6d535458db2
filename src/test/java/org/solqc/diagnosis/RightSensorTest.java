package org.solqc.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.samples.Weather;
import org.solqc.series.Diagnosis;
import org.solqc.series.Summary;

/** Faults that have no name of their own must still not be laid at a healthy sensor. */
class RightSensorTest {
    private static final FaultTrial.Site SITE =
            new FaultTrial.Site(Weather.inTheValley("2023-06-01", 50, 10), Weather.VALLEY);

    /** How many rows flag each component, and how many flag it alone. */
    private record Flags(Map<String, Integer> any, Map<String, Integer> alone, List<String> kinds) {
        static Flags after(FaultTrial.Layout layout, ObjIntConsumer<Weather.Reading> fault) {
            List<Weather.Reading> rows = SITE.copy();
            IntStream.range(20 * 144, 30 * 144).forEach(i -> fault.accept(rows.get(i), i));
            Map<String, Integer> any = new HashMap<>();
            Map<String, Integer> alone = new HashMap<>();
            Summary summary = SITE.validate(rows, layout, 1, row -> {
                List<String> flagged = layout.components().stream()
                        .filter(variable -> FaultTrial.isFlagged(row, variable))
                        .toList();
                flagged.forEach(variable -> any.merge(variable, 1, Integer::sum));
                flagged.stream()
                        .filter(variable -> flagged.size() == 1)
                        .forEach(variable -> alone.merge(variable, 1, Integer::sum));
            });
            return new Flags(
                    any,
                    alone,
                    summary.diagnoses().stream()
                            .map(Diagnosis::kind)
                            .filter(kind -> !kind.equals("closure_bias"))
                            .toList());
        }

        void assertLaidAt(String variable) {
            assertThat(any.get(variable)).isGreaterThan(300);
            alone.forEach((other, count) -> assertThat(other.equals(variable) || count < any.get(variable) / 25)
                    .as("%s alone in %d rows, with %s", other, count, kinds)
                    .isTrue());
        }
    }

    @ParameterizedTest
    @CsvSource({"dhi, 0.5", "dhi, 0.65", "dhi, 1.5", "ghi, 0.5", "ghi, 1.3", "dni, 0.6"})
    void aSensorThatIsOffByAFactorIsNeverTheOnlyOneCleared(String variable, double factor) {
        Flags flags = Flags.after(FaultTrial.Layout.THREE, (row, i) -> row.set(variable, factor * row.get(variable)));

        flags.assertLaidAt(variable);
        assertThat(flags.kinds).doesNotContain("snow", "dead_sensor", "shade_ball_off");
    }

    @Test
    void aGlobalWithoutTheBeamIsNoShadeBall() {
        Flags flags = Flags.after(FaultTrial.Layout.THREE, (row, i) -> row.set("ghi", row.get("dhi")));

        flags.assertLaidAt("ghi");
        assertThat(flags.kinds).doesNotContain("shade_ball_off");
    }

    @Test
    void aColumnThatIsAnHourLateIsNoDewAndNoShadeBall() {
        assertThat(Flags.after(
                                FaultTrial.Layout.THREE,
                                (row, i) ->
                                        row.set("dni", SITE.rows().get(i - 6).get("dni")))
                        .kinds)
                .doesNotContain("dew_or_frost", "shade_ball_off");
    }

    @Test
    void sunnyDaysThatAreTwoFifthsTooBrightAreFlaggedWithGlobalAlone() {
        Flags.after(FaultTrial.Layout.ALONE, (row, i) -> row.set("ghi", 1.4 * row.get("ghi")))
                .assertLaidAt("ghi");
    }

    @Test
    void hourlyValuesThatAreHeldForSixRowsAreOneFault() {
        assertThat(Flags.after(
                                FaultTrial.Layout.THREE,
                                (row, i) -> row.values()
                                        .putAll(SITE.rows().get(i - i % 6).values()))
                        .kinds)
                // The held values also lag the sun.
                .filteredOn(kind -> !kind.startsWith("clock"))
                .containsExactly("frozen");
    }
}
