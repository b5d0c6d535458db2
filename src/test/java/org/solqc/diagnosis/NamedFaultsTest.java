package org.solqc.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.samples.Sky;
import org.solqc.samples.StationFault;
import org.solqc.samples.Weather;
import org.solqc.series.Position;
import org.solqc.series.Quality;
import org.solqc.series.Summary;

/** Each fault of our generator, in synthetic stations of three climates and in a real one. */
class NamedFaultsTest {
    private static final Set<StationFault> UNMARKED = EnumSet.of(
            StationFault.CLOCK_DRIFT,
            StationFault.TILT,
            StationFault.GHI_STEP,
            StationFault.DNI_STEP,
            StationFault.DHI_STEP,
            StationFault.DRIFT,
            StationFault.SOILING);
    private static final Map<String, FaultTrial.Site> SITES = new HashMap<>();

    private static FaultTrial.Site site(String name) {
        return SITES.computeIfAbsent(name, key -> switch (name) {
            case "valley" -> synthetic(Weather.VALLEY, day -> day % 4 == 0);
            case "southern desert" -> synthetic(new Position(-25.0, 133.0), day -> day % 3 != 0);
            case "tropical coast" -> synthetic(new Position(14.5, -17.0), day -> false);
            case "Abashiri's autumn" -> FaultTrial.Site.abashiri().days(240, 330);
            default -> FaultTrial.Site.abashiri().days(60, 160);
        });
    }

    private static FaultTrial.Site synthetic(Position position, LongPredicate clearDays) {
        return new FaultTrial.Site(new Weather(position, 7, clearDays).readings("2023-01-20", 100, 10), position);
    }

    @AfterAll
    static void forget() {
        SITES.clear();
    }

    static Stream<Arguments> trials() {
        return Stream.of("southern desert", "tropical coast", "Abashiri")
                .flatMap(site -> Arrays.stream(StationFault.values())
                        .flatMap(fault -> FaultTrial.Layout.showing(fault).stream()
                                .map(layout -> Arguments.of(site, fault, layout))));
    }

    @ParameterizedTest
    @MethodSource("trials")
    void aFaultIsNamedAloneAndItsRowsAreFlagged(String name, StationFault fault, FaultTrial.Layout layout) {
        FaultTrial trial = FaultTrial.of(site(name), fault, layout, name.equals("Abashiri") ? 10 : 1, name.length());

        assertThat(trial.named()).as("%s %s %s", name, fault, layout).isTrue();
        assertThat(trial.others()).as("%s %s %s", name, fault, layout).isEmpty();
        assertThat(trial.falselyFlagged() > 0.01)
                .as("%s %s %s: %s", name, fault, layout, trial)
                .isFalse();
        if (!UNMARKED.contains(fault)) {
            assertThat(trial.caught()).as("%s %s %s", name, fault, layout).isGreaterThan(0.85);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"valley", "southern desert", "tropical coast", "Abashiri"})
    void aHealthyStationIsLeftAloneAtEveryStep(String name) {
        FaultTrial.Site site = site(name);
        for (int minutes : new int[] {10, 30, 60}) {
            for (FaultTrial.Layout layout : FaultTrial.Layout.values()) {
                Summary summary =
                        site.validate(site.rows(), layout, name.equals("Abashiri") ? minutes : minutes / 10, row -> {});

                assertThat(summary.diagnoses())
                        .as("%d min, %s", minutes, layout)
                        .isEmpty();
                assertThat(summary.variables())
                        .allSatisfy(variable -> assertThat(
                                        summary.count(variable, Quality.SUSPECT) + summary.count(variable, Quality.BAD))
                                .isLessThan(summary.rows() / 400));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"-89.98, 2022-12-01", "78.9, 2023-06-01", "70, 2023-01-05", "0, 2023-03-05", "23.4, 2023-06-05"})
    void aSunThatNeverSetsHardlyRisesOrPassesOverheadIsNoFault(double latitude, String firstDay) {
        Position position = new Position(latitude, 11.9);
        FaultTrial.Site site =
                new FaultTrial.Site(new Weather(position, 5, day -> day % 5 == 0).readings(firstDay, 30, 5), position);
        // At the pole a cloudless sky changes by its noise alone, which our clear days lack.
        Random noise = new Random(1);
        List<Weather.Reading> rows = site.copy();
        rows.forEach(row -> Stream.of("ghi", "dni", "dhi")
                .forEach(name -> row.set(name, row.get(name) * (1 + 0.003 * noise.nextGaussian()))));

        for (FaultTrial.Layout layout : FaultTrial.Layout.values()) {
            assertThat(site.validate(rows, layout, 1, row -> {}).diagnoses())
                    .as("%s", layout)
                    .isEmpty();
        }
    }

    /** From September, Abashiri's ratio wanders by 2 % from week to week. */
    @ParameterizedTest
    @EnumSource(names = {"GHI_STEP", "DNI_STEP", "DHI_STEP"})
    void aStepIsFoundInARatioThatWanders(StationFault fault) {
        assertThat(FaultTrial.of(site("Abashiri's autumn"), fault, FaultTrial.Layout.THREE, 10, 7)
                        .named())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "180, 0", "180, 55"})
    void aLeanToTheNorthOrSouthIsNoChangeOfSensitivity(double towards, int firstDay) {
        FaultTrial.Site site = new FaultTrial.Site(Weather.inTheValley("2023-03-10", 110, 10), Weather.VALLEY);
        List<Weather.Reading> rows = site.copy();
        StationFault.lean(new Sky(rows, site.position(), 1), rows.subList(144 * firstDay, rows.size()), 3, towards);

        assertThat(site.validate(rows, FaultTrial.Layout.THREE, 1, row -> {}).diagnoses())
                .filteredOn(found -> !found.kind().equals("closure_bias"))
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.kind()).isEqualTo("tilt");
                    assertThat(found.figures().get("degrees")).isCloseTo(3, within(0.8));
                    assertThat(Math.IEEEremainder(found.figures().get("towards") - towards, 360))
                            .isCloseTo(0, within(20.0));
                });
    }
}
