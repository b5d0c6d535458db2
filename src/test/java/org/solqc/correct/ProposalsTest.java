package org.solqc.correct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.cli.Run;
import org.solqc.diagnosis.FaultTrial;
import org.solqc.input.Input;
import org.solqc.samples.SampleFiles;
import org.solqc.samples.Weather;
import org.solqc.testing.Texts;

/** What {@code correct} proposes for a made-up station, and what it declines. */
class ProposalsTest {
    private static final List<String> GHI = List.of("ghi");
    private static final List<String> ALL = List.of("ghi", "dni", "dhi");
    private static final String FIRST = "2020-01-01";
    private static final String LAST = "2030-01-01";
    private static final FaultTrial.Site VALLEY = new FaultTrial.Site(SampleFiles.yearOfTheCampaign(), Weather.VALLEY);

    @TempDir
    Path folder;

    private static List<Weather.Reading> noisy(Consumer<List<Weather.Reading>> change) {
        List<Weather.Reading> rows = VALLEY.copy();
        Random random = new Random(1);
        rows.forEach(row -> row.set("ghi", row.get("ghi") * (1 + 0.03 * random.nextGaussian())));
        change.accept(rows);
        return rows;
    }

    private static UnaryOperator<Input> reference(Consumer<List<Weather.Reading>> change) {
        List<Weather.Reading> rows = noisy(change);
        return input -> input.reference(Input.rows(CorrectionTrial.observations(rows, GHI)));
    }

    @Test
    void theStationFileHasTheOptionsAndTheCorrectionAndThenGetsNoMore() {
        Path station = folder.resolve("station.yaml");
        String told = Run.ok(
                        "correct",
                        "test-data/campaign.csv",
                        "--reference",
                        "test-data/satellite.csv",
                        "--alt",
                        500,
                        "-o",
                        station)
                .out();
        assertThat(told).contains("Proposed: ghi times 1.081", "Tried on the data", "Proposed: 1 correction.");
        assertThat(Texts.read(station)).contains("alt: 500", "satellite.csv", "reason: \"calibration_step");
        Path again = folder.resolve("again.yaml");
        assertThat(Run.ok(
                                "correct",
                                "test-data/campaign.csv",
                                "--station",
                                station,
                                "--reference",
                                "test-data/satellite.csv",
                                "-o",
                                again)
                        .out())
                .contains("No correction is proposed.");
        assertThat(Texts.read(again)).containsOnlyOnce("factor:");
        assertThat(Run.summary(
                                "validate",
                                "test-data/campaign.csv",
                                "--station",
                                again,
                                "--reference",
                                "test-data/satellite.csv")
                        .get("references"))
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.955, 1, 1.045})
    void aStepThatIsUndoneIsCorrectedWhateverTheBiasOfTheReference(double bias) {
        CorrectionTrial trial = new CorrectionTrial(
                VALLEY,
                GHI,
                CorrectionTrial.scaling("ghi", 0.93, "2023-05-01", "2023-09-30"),
                reference(CorrectionTrial.scaling("ghi", bias, FIRST, LAST)),
                folder);
        assertThat(trial.worstMonth("ghi")).isLessThan(1);
        assertThat(trial.proposedAgain).isEmpty();
    }

    @Test
    void theEarlierSideIsCorrectedIfThatIsTheWrongOne() {
        CorrectionTrial trial = new CorrectionTrial(
                VALLEY, GHI, CorrectionTrial.scaling("ghi", 0.9, FIRST, "2023-06-15"), reference(rows -> {}), folder);
        assertThat(trial.worstMonth("ghi")).isLessThan(1);
    }

    @Test
    void aStepOfTheReferenceIsNotPutOnTheStation() {
        assertThat(new CorrectionTrial(
                                VALLEY,
                                GHI,
                                rows -> {},
                                reference(CorrectionTrial.scaling("ghi", 1.08, "2023-06-15", LAST)),
                                folder)
                        .proposed)
                .isEmpty();
    }

    @Test
    void whereBothSidesAreAsFarOffItSaysSoAndProposesNothing() {
        List<Weather.Reading> rows = VALLEY.copy();
        CorrectionTrial.scaling("ghi", 0.96, FIRST, "2023-06-15")
                .andThen(CorrectionTrial.scaling("ghi", 1.04, "2023-06-15", LAST))
                .accept(rows);
        assertThat(Run.ok(
                                "correct",
                                Texts.write(folder, "mast.csv", Weather.csv("A step.", rows, GHI)),
                                "--reference",
                                Texts.write(folder, "twin.csv", Weather.csv("A twin.", VALLEY.rows(), GHI)))
                        .out())
                .contains("cannot tell which side is right", "No correction is proposed.");
    }

    /** What the command prints for a faulty station, with a satellite that has the given bias, or with none for NaN. */
    private String told(List<String> variables, Consumer<List<Weather.Reading>> fault, double bias) {
        Path mast = mast(variables, fault);
        return (Double.isNaN(bias) ? Run.ok("correct", mast) : Run.ok("correct", mast, "--reference", satellite(bias)))
                .out();
    }

    private Path mast(List<String> variables, Consumer<List<Weather.Reading>> fault) {
        List<Weather.Reading> rows = VALLEY.copy();
        fault.accept(rows);
        return Texts.write(folder, "mast.csv", Weather.csv("A fault.", rows, variables));
    }

    private Path satellite(double bias) {
        List<Weather.Reading> rows = noisy(CorrectionTrial.scaling("ghi", bias, FIRST, LAST));
        return Texts.write(folder, "satellite.csv", Weather.csv("A satellite.", rows, GHI));
    }

    @Test
    void aProposalSaysWhatItTakesForGrantedOfTheReference() {
        assertThat(told(GHI, CorrectionTrial.scaling("ghi", 1.09, "2023-06-15", LAST), 1.09))
                .contains("takes the reference to be steady", "If the reference reads 9 % too high at this site");
    }

    @Test
    void whenBothPyranometersLoseTheHealthyPyrheliometerIsLeftAlone() {
        Consumer<List<Weather.Reading>> both = CorrectionTrial.scaling("ghi", 0.88, "2023-06-15", LAST)
                .andThen(CorrectionTrial.scaling("dhi", 0.88, "2023-06-15", LAST));
        assertThat(told(ALL, both, 1))
                .contains("Against the reference it is ghi that changed")
                .doesNotContain("Proposed: dni");
        assertThat(told(ALL, both, Double.NaN))
                .contains("On clear days it is ghi that changed")
                .doesNotContain("Proposed: dni");
    }

    @Test
    void aStepOfThePyrheliometerIsCorrectedAndAReferenceRemovesTheDoubt() {
        Consumer<List<Weather.Reading>> step = CorrectionTrial.scaling("dni", 1.12, "2023-06-15", LAST);
        assertThat(told(ALL, step, Double.NaN)).contains("Proposed: dni times 0.89", "if ghi and dhi had both changed");
        assertThat(told(ALL, step, 1)).contains("Proposed: dni times 0.89").doesNotContain("both changed");
    }

    @Test
    void whenBothPyranometersAgeThePyrheliometerGetsNoDrift() {
        Consumer<List<Weather.Reading>> ageing = rows -> {
            for (int i = 0; i < rows.size(); i++) {
                for (String variable : List.of("ghi", "dhi")) {
                    rows.get(i).set(variable, rows.get(i).get(variable) * (1 - 0.1 * i / rows.size()));
                }
            }
        };
        assertThat(told(ALL, ageing, Double.NaN)).contains("both lose", "No correction is proposed.");
        assertThat(told(ALL, ageing, 1)).contains("it is ghi that changed").doesNotContain("Proposed: dni");
    }

    @Test
    void aLossOfSomeWeeksIsNamedButNotSized() {
        assertThat(told(GHI, CorrectionTrial.scaling("ghi", 0.1, "2023-06-10", "2023-06-20"), Double.NaN))
                .contains("low_sensitivity", "whole calendar month", "No correction is proposed.");
    }

    @Test
    void anOffsetBeyondAThermopilesIsTakenOffAndAUsualOneIsLeft() {
        DoubleFunction<CorrectionTrial> with = offset -> new CorrectionTrial(
                VALLEY,
                GHI,
                rows -> rows.forEach(row -> row.set("ghi", row.get("ghi") + offset)),
                input -> input,
                folder);
        assertThat(with.apply(-3).proposed).isEmpty();
        CorrectionTrial large = with.apply(14);
        assertThat(large.proposed).singleElement().asString().contains("ghi plus -14");
        assertThat(large.worstMonth("ghi")).isLessThan(0.1);
    }

    @Test
    void aLossStaysCorrectedThroughTheWinter() {
        CorrectionTrial trial = new CorrectionTrial(
                VALLEY, GHI, CorrectionTrial.scaling("ghi", 0.65, "2023-05-31", LAST), input -> input, folder);
        assertThat(trial.errorOfSum("ghi", time -> time.isAfter(Instant.parse("2023-12-01T00:00:00Z"))))
                .isLessThan(8);
        assertThat(trial.errorOfSum("ghi", time -> time.isBefore(Instant.parse("2023-05-01T00:00:00Z"))))
                .isLessThan(0.01);
    }

    /** Of the year's daylight, 51 % falls from May to September, and 44 % before 15 June. */
    @ParameterizedTest
    @CsvSource({"2023-04-30, 2023-09-30, 0.96, 49", "2023-04-30, 2023-09-30, 1.04, 49", "2020-01-01, 2023-06-14, 1, 56"
    })
    void theReportCountsTheDaysAfterARepairAsUsable(String from, String to, double bias, double usable) {
        Path page = folder.resolve("page.html");
        Run.ok(
                "validate",
                mast(GHI, CorrectionTrial.scaling("ghi", 0.9, from, to)),
                "--reference",
                satellite(bias),
                "--report",
                page);
        Matcher verdict =
                Pattern.compile("ghi: ([\\d.]+) % of the daylight is usable").matcher(Texts.read(page));
        assertThat(verdict.find()).isTrue();
        assertThat(Double.parseDouble(verdict.group(1))).isCloseTo(usable, within(3.0));
        assertThat(Texts.read(page)).doesNotContain("not known").contains(" to " + to + "</td>");
    }

    @Test
    void theReportOffersItUnderItsDiagnosis() {
        Path page = folder.resolve("page.html");
        Run.ok("validate", "test-data/campaign.csv", "--reference", "test-data/satellite.csv", "--report", page);
        assertThat(Texts.read(page))
                .contains("Proposed correction", "ghi times 1.081", "Before and after", "<h2>Sums</h2>");
    }
}
