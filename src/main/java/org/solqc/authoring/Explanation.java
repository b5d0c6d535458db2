package org.solqc.authoring;

import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.Checker;
import org.solqc.engine.JudgedRow;
import org.solqc.error.Place;
import org.solqc.input.Input;
import org.solqc.input.time.TypedTime;
import org.solqc.lint.Limits;
import org.solqc.output.CorrectionsText;
import org.solqc.output.Json;
import org.solqc.output.Results;
import org.solqc.output.SeriesText;
import org.solqc.profile.CheckDefinition;
import org.solqc.run.CheckedSeries;
import org.solqc.run.Progress;
import org.solqc.series.Column;
import org.solqc.series.Finding;
import org.solqc.series.LoggedPeriod;
import org.solqc.series.Outcome;
import org.solqc.series.Quality;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.TimeForm;
import org.solqc.series.Variables;
import org.solqc.series.Zones;
import org.solqc.solar.Sunlight;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextTable;

/** Why one row has its flags, in the numbers that the rules themselves tested. */
public final class Explanation {
    private static final int DIGITS = 6;

    private Explanation() {}

    /** Explains the rows stamped {@code at}, or else the one whose interval holds that time. */
    public static Results of(Checker checker, Input input, String at) {
        try (CheckedSeries series = CheckedSeries.read(checker, input, Progress.NONE)) {
            long stamp = stampOf(series.info(), series.samples(), at);
            Results results = new Results(Json.summary())
                    .say(SeriesText.describe(series.info(), checker.profile()))
                    .warnAll(series.warnings());
            series.newPass(true)
                    .only(other -> other == stamp, stamp)
                    .forEach(row -> describe(row, series.plan(), results));
            return results;
        }
    }

    private static long stampOf(SeriesInfo info, Iterable<Sample> series, String at) {
        Place place = new Place("--at", 0);
        TypedTime moment =
                TypedTime.parse(at, Zones.ofDays(info.zone(), info.station().position()), place);
        if (moment.form().compareTo(info.timeForm()) > 0) {
            throw place.problem(Names.quote(at) + " spans many rows. Give one row's time, such as "
                    + info.timeForm().format(info.extent().first()) + ".");
        }
        long time = moment.start();
        Sample nearest = series.iterator().next();
        for (Sample sample : series) {
            if (info.timeForm() == TimeForm.INSTANT && (sample.stamp() == time || sample.inputStamp() == time)) {
                return sample.stamp();
            }
            nearest = distance(sample, time) < distance(nearest, time) ? sample : nearest;
        }
        if (distance(nearest, time) > 0) {
            throw place.problem("no row holds " + Names.quote(at) + ". The series runs from " + info.period()
                    + ", and its nearest row is " + info.timeForm().format(nearest.stamp()) + ".");
        }
        return nearest.stamp();
    }

    private static long distance(Sample sample, long time) {
        return Math.max(0, Math.max(sample.start() - time, time - sample.end() + 1));
    }

    private static void describe(JudgedRow row, CheckPlan plan, Results results) {
        Sample sample = row.sample();
        TextTable geometry = new TextTable("l");
        geometry.row(
                "Row",
                plan.info().timeForm().format(sample.inputStamp()) + ", from " + Instant.ofEpochMilli(sample.start())
                        + " to " + Instant.ofEpochMilli(sample.end()));
        if (plan.sun() != null) {
            Sunlight sun = row.sunlight();
            geometry.row(
                    "Sun",
                    "zenith " + Decimals.fixed(sun.zenith(), 2) + " deg, azimuth "
                            + Decimals.fixed(plan.requireSun().azimuth(sample.middle()), 1) + " deg, mu "
                            + Decimals.fixed(sun.mu(), 4) + ", I0 " + Decimals.fixed(sun.i0(), 1) + " W/m2, TOA "
                            + Decimals.fixed(sun.toa(), 1) + " W/m2");
        }
        TextTable values = new TextTable("lrll", "variable", "value", "", "flag");
        for (int i = 0; i < plan.variables().size(); i++) {
            Column column = plan.info().columns().get(i);
            boolean converted = !column.unit().equals(column.standardUnit()) && !Double.isNaN(sample.given(i));
            values.row(
                    column.variable(),
                    Decimals.significant(sample.value(i), DIGITS),
                    column.standardUnit()
                            + (converted ? " (" + Decimals.exact(sample.given(i)) + " " + column.unit() + ")" : ""),
                    row.verdict().flag(i)
                            + (sample.isFilled(i)
                                    ? " (filled by "
                                            + Names.printable(
                                                    plan.info().estimates().methodOf(sample, i)) + ")"
                                    : goodVerdictOn(sample, column, plan))
                            + (sample.sourceFlag(i) > 0
                                    ? " (the source's WRDC flag is " + sample.sourceFlag(i) + ")"
                                    : ""));
        }
        for (int i = 0; i < plan.info().textVariables().size(); i++) {
            values.row(plan.info().textVariables().get(i), Names.quote(sample.text(i)));
        }
        results.say(geometry).say(values);
        describeCorrections(sample, plan.info(), results);
        Map<String, String> seen = row.seen();
        if (!seen.isEmpty()) {
            TextTable table = new TextTable("l", "the rules also saw", "");
            seen.forEach(table::row);
            results.say(table);
        }
        results.say(checks(row, plan));
    }

    private static void describeCorrections(Sample sample, SeriesInfo info, Results results) {
        TextTable table = new TextTable("lrll", "corrected", "raw", "", "by");
        for (int place : info.correctedPlaces()) {
            Column column = info.columns().get(place);
            table.row(
                    column.variable(),
                    Decimals.exact(sample.raw(place)),
                    column.unit(),
                    info.station().ledger().stream()
                            .filter(entry -> entry.concerns(column.variable())
                                    && entry.dates().hold(sample.middle()))
                            .map(CorrectionsText::withReason)
                            .reduce((one, other) -> one + "; " + other)
                            .orElse("no entry at this time"));
        }
        if (table.rows().size() > 1) {
            results.say(table);
            CorrectionsText.effects(info, YearMonth.from(info.dateOf(sample))::equals, Variables.MOST)
                    .ifPresent(results::say);
        }
    }

    private static String goodVerdictOn(Sample sample, Column column, CheckPlan plan) {
        LoggedPeriod entry = plan.info().station().log().lastOn(sample, column.variable());
        return entry != null && entry.verdict() == Quality.GOOD
                ? " (the operator's log calls it good: " + Names.printable(entry.reason()) + ")"
                : "";
    }

    private static String checks(JudgedRow row, CheckPlan plan) {
        TextTable table = new TextTable("llrl", "check", "outcome", "value", "limit", "rule", "");
        List<String> withoutData = new ArrayList<>();
        for (int i = 0; i < plan.checks().size(); i++) {
            Finding finding = row.finding(i);
            CheckDefinition check = plan.checks().get(i);
            List<String> variables = check.variables();
            if (finding.outcome() == Outcome.UNTESTED
                    && !variables.isEmpty()
                    && Collections.disjoint(plan.variables(), check.spans() ? variables : variables.subList(0, 1))) {
                withoutData.add(finding.check());
            } else {
                table.row(
                        finding.check(),
                        finding.outcome(),
                        Decimals.significant(finding.value(), DIGITS),
                        Limits.inWords(finding),
                        finding.ruleFile() + ":" + finding.ruleLine(),
                        finding.reason());
            }
        }
        return table
                + (withoutData.isEmpty()
                        ? ""
                        : "\nUntested, since the series lacks their variable: " + String.join(", ", withoutData));
    }

    static String inWords(Finding finding) {
        String numbers = Double.isNaN(finding.value())
                ? ""
                : "value " + Decimals.significant(finding.value(), DIGITS) + ", limit " + Limits.inWords(finding);
        return Stream.of(numbers, finding.reason())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
