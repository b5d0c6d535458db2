package org.solqc.report.review;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.solqc.diagnosis.conclusion.Conclusion;
import org.solqc.diagnosis.conclusion.Proof;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.output.Json;
import org.solqc.report.page.Page;
import org.solqc.run.StationFileForReview;
import org.solqc.series.Correction;
import org.solqc.series.Diagnosis;
import org.solqc.series.LoggedPeriod;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Station;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.support.text.TextFiles;
import org.solqc.support.yaml.YamlWriter;

/** Gathers what a reviewer needs to open any day of a report and give a verdict on it. {@code review.js} shows it. */
public final class Review implements Consumer<JudgedRow> {
    private static final long MOST_PAGE_BYTES = 7_900_000;
    /** What the days get even on a page that is large without them. */
    private static final long LEAST_BYTES = 2_000_000;

    private final CheckPlan plan;
    private final SeriesInfo info;
    private final boolean byDay;
    private final Curves curves;
    private final VerdictTable verdicts;
    private final Sheets sheets;
    private List<Sheets.ShownRow> rows = new ArrayList<>();
    private long key;

    /** How far the station's midnight is ahead of UTC's, in a series of bare dates. */
    private long lead;

    public Review(CheckPlan plan) {
        this.plan = plan;
        this.info = plan.info();
        this.byDay = info.step().isSubDaily();
        this.curves = new Curves(plan);
        this.verdicts = new VerdictTable(plan);
        this.sheets = new Sheets(curves, verdicts, info.step(), MOST_PAGE_BYTES);
    }

    @Override
    public void accept(JudgedRow row) {
        Sample sample = row.sample();
        long own = byDay ? info.dayOf(sample) : TimeForm.dateOf(sample.stamp()).getYear();
        if (own > key || rows.isEmpty()) {
            endSheet();
            key = own;
        }
        lead = sample.stamp() - sample.start();
        rows.add(new Sheets.ShownRow(
                shown(sample.start()), shown(sample.end()), curves.of(row), verdicts.numberOf(row.verdict())));
    }

    private void endSheet() {
        if (!rows.isEmpty()) {
            sheets.add(key, rows);
            rows = new ArrayList<>();
        }
    }

    /** The page shows a bare date from midnight UTC, wherever the station is. */
    private long shown(long time) {
        return info.timeForm() == TimeForm.INSTANT || time == Long.MAX_VALUE
                ? time
                : Math.floorDiv(time + lead + Step.DAY / 2, Step.DAY) * Step.DAY;
    }

    /** The page with its review, in as much of {@link #MOST_PAGE_BYTES} as the rest leaves. */
    public String htmlOf(
            Page page, List<Conclusion> conclusions, List<List<Correction>> proposed, StationFileForReview file) {
        endSheet();
        Json json = new Json()
                .put("byDay", byDay)
                .put("dates", info.timeForm() != TimeForm.INSTANT)
                .put("lead", info.dayLeadMillis())
                .put("pause", plan.numbers().number("method.episode.pause_minutes") * Step.MINUTE)
                .put("curves", curves.json())
                .put("verdicts", verdicts.json())
                .put(
                        "checks",
                        plan.checks().stream()
                                .map(check -> new Json().put("id", check.id()).put("meaning", check.meaning()))
                                .toList())
                .put("diagnoses", conclusions.stream().map(this::jsonOf).toList())
                .put(
                        "log",
                        info.station().log().entries().stream()
                                .map(this::jsonOf)
                                .toList())
                .put(
                        "file",
                        new Json()
                                .put("name", file.name())
                                .put("head", file.head())
                                .put("indent", file.indent())
                                .put("tail", file.tail())
                                .put(
                                        "ledger",
                                        new Json()
                                                .put("at", file.ledger().at())
                                                .put("opening", file.ledger().opening())
                                                .put("indent", file.ledger().indent())))
                .put(
                        "proposed",
                        proposed.stream()
                                .map(entries -> entries.stream()
                                        .map(entry -> new YamlWriter()
                                                .line(entry.entryFor(file.sharing()
                                                        .map(StationFileForReview.Sharing::station)
                                                        .orElse(""))))
                                        .toList())
                                .toList())
                .put(
                        "shifts",
                        info.station().ledger().stream()
                                .filter(Correction::shifts)
                                .map(Review::jsonOf)
                                .toList())
                .put("store", storeName());
        file.sharing()
                .ifPresent(sharing -> json.put(
                        "sharing", new Json().put("station", sharing.station()).put("fileId", sharing.fileId())));
        page.review(json, "");
        sheets.shrinkTo(Math.max(LEAST_BYTES, MOST_PAGE_BYTES - page.html().getBytes(StandardCharsets.UTF_8).length));
        return page.review(json.put("sheets", sheets.json()), sheets.limits(byDay ? "day" : "year"))
                .html();
    }

    /** Reports of one station with the same variables share their work in progress, whatever their periods. */
    private String storeName() {
        Station station = info.station();
        boolean unknown = station.position() == null && station.name().isEmpty();
        return TextFiles.sha256(List.of(
                unknown ? info.provenance().files().get(0).name() : station.toString(),
                String.join(" ", info.variables())));
    }

    private Json jsonOf(Conclusion conclusion) {
        Diagnosis diagnosis = conclusion.diagnosis();
        long first = TimeForm.stampOf(diagnosis.start()) - (byDay ? info.dayLeadMillis() : 0);
        long last = TimeForm.stampOf(diagnosis.end()) - (byDay ? info.dayLeadMillis() : 0);
        long telling = conclusion
                .proof()
                .filter(Proof.OfRows.class::isInstance)
                .map(Proof.OfRows.class::cast)
                .map(proof -> shown(proof.faultFrom()) + Math.min(Step.DAY, proof.faultTo() - proof.faultFrom()) / 2)
                .orElse(first + Step.DAY / 2);
        return new Json()
                .put("kind", diagnosis.kind())
                .put("finding", diagnosis.finding())
                .put(
                        "variables",
                        diagnosis.variables().stream()
                                .filter(plan.variables()::contains)
                                .toList())
                .put("from", first)
                .put("to", last + Step.DAY)
                .put("opens", telling)
                .put(
                        "spans",
                        conclusion.periods().stream()
                                .map(times -> List.of(shown(times.start()), shown(times.end())))
                                .toList());
    }

    private Json jsonOf(LoggedPeriod period) {
        return new Json()
                .put("variables", period.variables())
                .put("from", shown(period.from()))
                .put("to", shown(period.to()))
                .put("verdict", period.verdict())
                .put("reason", period.reason());
    }

    /** The period on the clock that the page shows, and how much later that is than the raw one at its start and with each millisecond. */
    private static Json jsonOf(Correction shift) {
        long from = shift.dates().from();
        double slope = shift.shiftMinutes().slope(shift.dates()) * Step.MINUTE;
        return new Json()
                .put("variables", shift.variables())
                .put("from", shift.shifted(from))
                .put(
                        "to",
                        shift.dates().to() == Long.MAX_VALUE
                                ? Long.MAX_VALUE
                                : shift.shifted(shift.dates().to()))
                .put("lead", shift.shifted(from) - from)
                .put("slope", slope / (1 + slope));
    }
}
