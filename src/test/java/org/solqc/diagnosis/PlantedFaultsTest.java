package org.solqc.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.series.Diagnosis;
import org.solqc.series.Position;

class PlantedFaultsTest {
    private static final Map<Integer, Faults> STATIONS = new HashMap<>();

    /** Month 0 is the synthetic station; the others are Abashiri's. */
    private static Faults station(int month) {
        return STATIONS.computeIfAbsent(month, key -> month == 0 ? Faults.inTheValley(2) : Faults.inAbashiri(month));
    }

    @AfterAll
    static void forget() {
        STATIONS.clear();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 6, 10})
    void aClockOffsetIsMeasured(int month) {
        for (int minutes : new int[] {10, -10, 30, -60, 540, -700}) {
            double found = station(month)
                    .only("clock_offset", row -> row.shift(minutes))
                    .figures()
                    .get("minutes");
            assertThat(Math.IEEEremainder(found - minutes, 1440))
                    .as("%d", minutes)
                    .isCloseTo(0, within(5.0));
        }
        assertThat(station(month).only("clock_offset", row -> {
                    row.shift(60);
                    row.values.keySet().retainAll(Set.of("ghi"));
                }))
                .satisfies(found -> {
                    assertThat(found.figures().get("minutes")).isCloseTo(60, within(5.0));
                    // No place near Abashiri has that zone.
                    assertThat(found.remedy().contains("--tz UTC+01:00")).isEqualTo(month == 0);
                });
        assertThat(station(month)
                        .only("clock_offset", row -> row.shift(540))
                        .remedy()
                        .contains("--tz UTC+09:00"))
                .isEqualTo(month != 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 6})
    void daylightSavingIsAJump(int month) {
        List<Diagnosis> found = station(month).diagnose(row -> row.shift(row.day() >= 15 ? 60 : 0));
        assertThat(found).extracting(Diagnosis::kind).containsExactly("clock_jump", "clock_offset");
        assertThat(found.get(0).start().getDayOfMonth()).isBetween(15, 16);
        assertThat(found.get(0).figures().get("minutes")).isCloseTo(60, within(5.0));
        assertThat(found.get(0).remedy()).contains("daylight saving");
    }

    @Test
    void aWrongLabelOrLongitudeIsNamed() {
        Faults hours = Faults.inTheValley(60);
        assertThat(hours.only("clock_offset", row -> row.shift(60)).remedy()).contains("--label end");
        assertThat(new Faults(station(0).clean(), new Position(46.8, -7))
                        .only("clock_offset", row -> {})
                        .remedy())
                .contains("--lon 7.0");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 6})
    void aWrongUnitIsNamed(int month) {
        assertThat(station(month)
                        .only("wrong_unit", row -> row.change("ghi", value -> value / 1000))
                        .remedy())
                .contains("--unit ghi=kW/m2");
        assertThat(station(month)
                        .only("wrong_unit", row -> row.change("dni", value -> value / 1000))
                        .remedy())
                .contains("--unit dni=kW/m2");
        assertThat(station(month)
                        .only("wrong_unit", row -> row.change("ghi", value -> value * 3.6))
                        .finding())
                .contains("too large");
        assertThat(station(month)
                        .only("wrong_unit", row -> row.change("temp_air", value -> value + 273.15))
                        .remedy())
                .contains("--unit temp_air=K");
    }

    @ParameterizedTest
    @CsvSource({"0,ghi,dhi", "6,ghi,dhi", "6,dni,dhi", "6,ghi,dni", "1,ghi,dni", "1,dni,dhi"})
    void swappedColumnsAreNamed(int month, String one, String other) {
        assertThat(station(month)
                        .only("swapped_columns", row -> row.values.put(one, row.values.put(other, row.values.get(one))))
                        .variables())
                .containsExactly(one, other);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 6})
    void faultsOfInstrumentsAreFoundWithTheirPeriods(int month) {
        Faults station = station(month);
        assertThat(station.diagnose(row -> {})).isEmpty();
        assertThat(station.only("night_offset", row -> row.change("dni", value -> value - 6))
                        .figures()
                        .get("offset"))
                .isCloseTo(-6, within(0.5));
        assertThat(station.only("tracker_off", row -> {
                            if (row.day() >= 12 && row.day() <= 19) {
                                row.values.putAll(Map.of("dni", 0.0, "dhi", row.values.get("ghi")));
                            }
                        })
                        .start()
                        .getDayOfMonth())
                .isBetween(12, 15);
        assertThat(station.only("dead_sensor", row -> row.change("ghi", value -> row.day() >= 20 ? 0 : value))
                        .start()
                        .getDayOfMonth())
                .isBetween(20, 21);
        assertThat(station.only("dead_sensor", row -> row.change("temp_air", value -> row.day() >= 20 ? 7 : value))
                        .variables())
                .containsExactly("temp_air");
        assertThat(station.only("closure_bias", row -> row.change("ghi", value -> 1.1 * value)))
                .satisfies(found -> {
                    assertThat(found.finding()).contains("constant factor");
                    assertThat(found.figures().get("factor")).isCloseTo(1.1, within(0.02));
                });
    }
}
