package org.solqc.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.solqc.fill.HourlyStation.TEN;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

/** Fills from references and twins. The station lacks its values from 06:00 to 18:00 on 2 June. */
class StandInsTest {
    private static final int FROM = TEN - 4;
    private static final int TO = TEN + 8;
    private static final String[] AIR = {"ghi", "temp_air", "pressure", "wind_speed"};

    @TempDir
    Path folder;

    private static HourlyStation station(double factor, double shift) {
        return new HourlyStation(2, 3)
                .with("pressure", reading -> 950 + reading.get("temp_air") / 4 + 15 * shift)
                .with("temp_dew", reading -> reading.get("temp_air") - 0.5 + shift)
                .with("temp_air", reading -> reading.get("temp_air") + shift)
                .with("ghi", reading -> factor * reading.get("ghi"))
                .with("wind_speed", reading -> factor * reading.get("wind_speed"));
    }

    private static void assertRestored(List<Map<String, String>> rows, String method, String... variables) {
        HourlyStation truth = station(1, 0);
        for (String variable : variables) {
            for (int row = FROM; row < TO; row++) {
                assertThat(rows.get(row)).containsEntry(variable + "_fill", method);
                assertThat(Csv.number(rows.get(row), variable))
                        .as(variable + " in row " + row)
                        .isCloseTo(truth.value(row, variable), within(0.05));
            }
        }
    }

    private List<Object> fillFromTwo(HourlyStation valley) {
        return List.of(
                "fill",
                station(1, 0).cut(FROM, TO, AIR).write(folder, "own.csv", AIR),
                "--reference",
                valley.write(folder, "valley.csv", AIR),
                "--reference",
                station(1.1, -9).write(folder, "summit.csv", AIR));
    }

    @ParameterizedTest
    @CsvSource({"30, 42", "34, 37", "0, 36", "36, 72", "2, 20", "0, 72"})
    void aGapInOneOfTwoReferencesMovesNothing(int from, int to) {
        assertRestored(Run.rows(fillFromTwo(station(0.85, 1).cut(from, to, AIR))), "reference", AIR);
    }

    @Test
    void norDoesItInARuleThatFitsTheReferencesItself() {
        Texts.write(folder, "mine.drl", """
                package mine;
                import org.solqc.facts.*;
                rule "mine" salience 200 when gap : Gap() then
                    gap.fill("temp_air", "mine", gap.reference("temp_air") + gap.ownMeanAround("temp_air") - gap.referenceMeanAround("temp_air"));
                end
                """);
        Path profile = Texts.write(folder, "mine.yaml", "extends: recommended\nfill: [mine.drl]\n");
        assertRestored(
                Run.rows(fillFromTwo(station(0.85, 1).cut(TEN, TO, AIR)), "--profile", profile), "mine", "temp_air");
    }

    @Test
    void aTwinFillsItsSensorAndTheSensorItsTwin() {
        HourlyStation station = station(1, 0)
                .with("ghi2", reading -> 1.02 * reading.get("ghi"))
                .with("temp2", reading -> reading.get("temp_air") - 1)
                .cut(FROM, TO, "ghi", "temp_air")
                .cut(TEN + 24, TEN + 25, "ghi2");
        List<Object> fill = List.of(
                "fill",
                station.write(folder, "twins.csv", "ghi", "ghi2", "temp_air", "temp2"),
                "--profile",
                Texts.write(folder, "mine.yaml", "extends: recommended\nvariables: {temp2: {like: temp_air}}\n"));

        List<Map<String, String>> rows = Run.rows(fill);
        assertRestored(rows, "twin", "ghi", "temp_air");
        assertThat(Csv.number(rows.get(TEN + 24), "ghi2"))
                .isCloseTo(1.02 * station.value(TEN + 24, "ghi"), within(0.05));
        JsonNode trials = Run.summary(fill).at("/variables/ghi/methods/twin");
        assertThat(trials.get("tried").asInt()).isPositive();
        assertThat(trials.get("rmse").asDouble()).isLessThan(0.05);
    }

    @Test
    void aBadTwinFillsNothing() {
        HourlyStation station = station(1, 0)
                .with("ghi2", reading -> reading.get("ghi"))
                .cut(FROM, TO, "ghi")
                .change(TEN, TEN + 1, "ghi2", value -> 2400);
        assertThat(Run.rows("fill", station.write(folder, "twins.csv", "ghi", "ghi2"))
                        .get(TEN))
                .containsEntry("ghi", "");
    }

    /** The reference's air is dry, but for the hours of the gap. */
    @ParameterizedTest
    @CsvSource({"temp_dew, temp_air, -6", "temp_air, temp_dew, 6"})
    void theDewPointIsNotAboveTheAir(String lacking, String measured, double usually) {
        HourlyStation reference = station(1, 0)
                .change(0, FROM, lacking, value -> value + usually)
                .change(TO, 72, lacking, value -> value + usually);
        List<Map<String, String>> rows = Run.rows(
                "fill",
                station(1, 0).cut(FROM, TO, lacking).write(folder, "own.csv", "temp_air", "temp_dew"),
                "--reference",
                reference.write(folder, "ref.csv", "temp_air", "temp_dew"));
        assertThat(rows.subList(FROM, TO))
                .allSatisfy(row -> assertThat(row)
                        .containsEntry(lacking, row.get(measured))
                        .containsEntry(lacking + "_fill", "reference"));
    }

    @Test
    void norIsALineAboveAirThatWasFilledBefore() {
        Path file = Texts.write(
                folder,
                "in.csv",
                "time,temp_air,temp_dew,temp_air_fill\n2023-06-02T10:00Z,15,14,\n2023-06-02T11:00Z,12,,reference\n2023-06-02T12:00Z,15,14,\n");
        assertThat(Csv.column(Run.rows("fill", file), "temp_dew")).containsExactly("14", "12", "14");
    }

    /** The reference reads a third of the station's value, but for the hours of the gap. */
    @ParameterizedTest
    @ValueSource(strings = {"ghi", "gri"})
    void scaledShortwaveStaysBelowWhatThereIsOfIt(String variable) {
        HourlyStation own =
                station(1, 0).with("gri", reading -> 0.5 * reading.get("ghi")).cut(FROM, TO, variable);
        HourlyStation reference = station(1, 0)
                .with("gri", reading -> 0.5 * reading.get("ghi"))
                .change(0, FROM, variable, value -> value / 3)
                .change(TO, 72, variable, value -> value / 3);
        Map<String, String> row = Run.rows(
                        "fill",
                        own.write(folder, "own.csv", "ghi", "gri"),
                        "--reference",
                        reference.write(folder, "ref.csv", variable))
                .get(TEN);
        assertThat(Csv.number(row, variable))
                .isCloseTo(
                        variable.equals("gri")
                                ? own.value(TEN, "ghi")
                                : own.readings.get(TEN).sun().toa(),
                        withinPercentage(0.5));
    }

    @Test
    void ghiHoldsAMeasuredBeamWithoutDhi() {
        HourlyStation own = station(1, 0).cut(FROM, TO, "ghi");
        Path dull = station(1, 0).change(FROM, TO, "ghi", value -> value / 4).write(folder, "ref.csv", "ghi");
        assertThat(Csv.number(
                        Run.rows("fill", own.write(folder, "own.csv", "ghi", "dni"), "--reference", dull)
                                .get(TEN),
                        "ghi"))
                .isCloseTo(own.value(TEN, "dni") * own.readings.get(TEN).sun().mu(), within(0.05));
    }
}
