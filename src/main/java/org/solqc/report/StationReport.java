package org.solqc.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solqc.diagnosis.conclusion.Conclusion;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.input.Input;
import org.solqc.output.Output;
import org.solqc.output.SeriesText;
import org.solqc.profile.CheckDefinition;
import org.solqc.profile.Profile;
import org.solqc.report.page.Page;
import org.solqc.report.review.Review;
import org.solqc.run.CheckedSeries;
import org.solqc.run.StationFileForReview;
import org.solqc.run.Validation;
import org.solqc.run.ValidationResult;
import org.solqc.series.Outcome;
import org.solqc.series.Quality;
import org.solqc.series.SeriesInfo;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextTable;

/** Gathers a validation's rows, and writes its page. */
public final class StationReport implements Consumer<JudgedRow> {
    private final AgainstToa againstToa;
    private final SkyMap skyMap;
    private final Section[] sections;
    private final Review review;
    private final UsableDaylight daylight;

    private StationReport(CheckPlan plan) {
        againstToa = new AgainstToa(plan);
        skyMap = new SkyMap(plan);
        review = new Review(plan);
        daylight = new UsableDaylight(plan);
        sections = new Section[] {
            new SumsOfLight(plan),
            new Availability(plan.info()),
            new Timelines(plan.info()),
            new HeatMaps(plan),
            againstToa,
            new Consistency(plan),
            skyMap
        };
    }

    /** Has the validation write its report when it runs. */
    public static void attach(Validation validation, Input input, Output output) {
        validation.observe(StationReport::new, (report, result, series) -> {
            Proposals proposals = new Proposals(result.conclusions(), series);
            Page page = report.page(result, series, proposals);
            output.text(report.review.htmlOf(
                    page, result.conclusions(), proposals.offered(), StationFileForReview.of(series.info(), input)));
        });
    }

    @Override
    public void accept(JudgedRow row) {
        for (Section section : sections) {
            section.accept(row);
        }
        review.accept(row);
        daylight.accept(row);
    }

    private Page page(ValidationResult result, CheckedSeries series, Proposals proposals) {
        SeriesInfo info = series.info();
        EpisodePlots episodes = new EpisodePlots(result);
        Map<EpisodeReplay.StampRange, List<JudgedRow>> replayed = EpisodeReplay.of(
                series,
                Stream.concat(Stream.of(againstToa.climb()), episodes.spans().stream())
                        .toList());
        againstToa.trace(replayed.getOrDefault(againstToa.climb(), List.of()));

        Page page = new Page(
                info.station().name().isEmpty()
                        ? info.provenance().files().get(0).name()
                        : info.station().name(),
                info.period() + "; " + Names.count(result.rows(), "row") + " of "
                        + info.step().words() + "; profile " + series.profile().name());
        addVerdict(page, result, proposals);
        new ProofPlots(result.conclusions(), series, skyMap).addTo(page, proposals);
        Arrays.stream(sections).forEach(section -> section.addTo(page));
        addChecks(page, result);
        episodes.addTo(page, replayed);
        addInputs(page, result);
        return page;
    }

    private void addVerdict(Page page, ValidationResult result, Proposals proposals) {
        SeriesInfo info = result.plan().info();
        page.section("Verdict");
        if (info.lacksItsRadiation()) {
            page.card("bad", "", "No radiation was read, so none was checked.");
        }
        long bad = result.total(Quality.BAD);
        long doubted = bad + result.total(Quality.SUSPECT);
        long tested = result.total(Quality.GOOD) + doubted;
        if (tested == 0) {
            page.card("suspect", "", "No check applied to this data.");
        } else if (!daylight.addTo(page, result.conclusions(), proposals.all())) {
            long all = (result.rows() + info.extent().absentRows())
                    * result.variables().size();
            page.card(
                    bad > 0 ? "bad" : result.total(Quality.GOOD) < all ? "suspect" : "good",
                    "",
                    Decimals.exact(Math.floor(10_000.0 * result.total(Quality.GOOD) / (double) all) / 100)
                            + " % of the values are good, with absent rows counted; " + (doubted - bad)
                            + " are suspect and " + bad + " bad.");
        }
        page.text(result.conclusions().stream()
                .filter(Conclusion::isSerious)
                .findFirst()
                .map(Conclusion::diagnosis)
                .map(worst -> "The most harmful fault is " + worst.kind() + ": " + worst.finding())
                .orElse(
                        !result.diagnosed()
                                ? ValidationResult.NOT_DIAGNOSED
                                : result.conclusions().isEmpty()
                                        ? "No fault of the station was recognised."
                                        : "No serious fault of the station was recognised."));
        page.table(result.flagTable());
    }

    private static void addChecks(Page page, ValidationResult result) {
        TextTable table =
                new TextTable("llrrrl", "check", "severity", "failed", "passed", "untested", "it passes when");
        List<String> idle = new ArrayList<>();
        for (CheckDefinition check : Stream.concat(result.failedChecks().stream(), result.plan().checks().stream())
                .distinct()
                .toList()) {
            if (result.count(check.id(), Outcome.UNTESTED) == result.rows()) {
                idle.add(check.id());
            } else {
                table.row(
                        check.id(),
                        check.severity(),
                        result.count(check.id(), Outcome.FAILED),
                        result.count(check.id(), Outcome.PASSED),
                        result.count(check.id(), Outcome.UNTESTED),
                        check.meaning());
            }
        }
        page.section("Checks")
                .table(table)
                .text(idle.isEmpty() ? "" : "Untested on every row: " + String.join(", ", idle) + ".");
        result.untestedToTell().forEach((check, reason) -> page.text(check + " tested no row: " + reason + "."));
    }

    private static void addInputs(Page page, ValidationResult result) {
        Profile profile = result.plan().profile();
        SeriesInfo info = result.plan().info();
        TextTable table = SeriesText.describe(info, profile);
        table.row(
                "Files",
                Names.some(info.provenance().files().stream()
                        .map(SeriesInfo.SourceFile::name)
                        .toList()));
        table.row("Fingerprint", profile.sha256());
        result.warnings().forEach(warning -> table.row("Warning", warning));
        table.row(
                "Numbers",
                result.plan().checks().stream()
                        .flatMap(check -> profile.parametersOf(check.id()).values().stream())
                        .map(parameter -> parameter.name() + " = " + parameter.text())
                        .collect(Collectors.joining(", ")));
        page.section("Inputs").table(table);
    }
}
