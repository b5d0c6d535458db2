package org.solqc.authoring;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solqc.engine.CheckPass;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.Checker;
import org.solqc.engine.JudgedRow;
import org.solqc.error.Place;
import org.solqc.input.Input;
import org.solqc.input.SeriesReader;
import org.solqc.input.time.TypedTime;
import org.solqc.output.Json;
import org.solqc.output.Results;
import org.solqc.output.SeriesText;
import org.solqc.series.Column;
import org.solqc.series.Finding;
import org.solqc.series.Outcome;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;
import org.solqc.series.TimeForm;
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
        try (Series series = SeriesReader.readOnce(input, checker.profile().variables())) {
            SeriesInfo info = series.info();
            long stamp = stampOf(series, at);
            CheckPass checking = checker.start(info, true);
            Results results = new Results(Json.summary())
                    .say(SeriesText.describe(info, checker.profile()))
                    .warnAll(checking.warnings());
            for (Sample sample : series) {
                if (sample.stamp() > stamp) {
                    break;
                }
                if (sample.stamp() < stamp) {
                    checking.skip(sample);
                } else {
                    describe(checking.one(sample), checking.plan(), results);
                }
            }
            return results;
        }
    }

    private static long stampOf(Series series, String at) {
        SeriesInfo info = series.info();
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
            if (info.timeForm() == TimeForm.INSTANT && sample.stamp() == time) {
                return time;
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
                plan.info().timeForm().format(sample.stamp()) + ", from " + Instant.ofEpochMilli(sample.start())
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
            boolean converted = !column.unit().isStandard() && !Double.isNaN(sample.given(i));
            values.row(
                    column.variable(),
                    Decimals.significant(sample.value(i), DIGITS),
                    column.standardUnit()
                            + (converted ? " (" + Decimals.exact(sample.given(i)) + " " + column.unit() + ")" : ""),
                    row.verdict().flag(i)
                            + (sample.sourceFlag(i) > 0
                                    ? " (the source's WRDC flag is " + sample.sourceFlag(i) + ")"
                                    : ""));
        }
        results.say(geometry).say(values).say(checks(row, plan));
    }

    private static String checks(JudgedRow row, CheckPlan plan) {
        TextTable table = new TextTable("llrl", "check", "outcome", "value", "limit", "rule", "");
        List<String> withoutData = new ArrayList<>();
        for (int i = 0; i < plan.checks().size(); i++) {
            Finding finding = row.finding(i);
            List<String> variables = plan.checks().get(i).variables();
            if (finding.outcome() == Outcome.UNTESTED
                    && !variables.isEmpty()
                    && !plan.variables().contains(variables.get(0))) {
                withoutData.add(finding.check());
            } else {
                table.row(
                        finding.check(),
                        finding.outcome(),
                        Decimals.significant(finding.value(), DIGITS),
                        limitOf(finding),
                        finding.ruleFile() + ":" + finding.ruleLine(),
                        finding.reason());
            }
        }
        return table
                + (withoutData.isEmpty()
                        ? ""
                        : "\nUntested, since the series lacks their variable: " + String.join(", ", withoutData));
    }

    static String limitOf(Finding finding) {
        String low = Decimals.significant(finding.low(), DIGITS);
        String high = Decimals.significant(finding.high(), DIGITS);
        if (Double.isFinite(finding.low())) {
            return Double.isFinite(finding.high()) ? low + " to " + high : "at least " + low;
        }
        return Double.isFinite(finding.high()) ? "at most " + high : "";
    }

    static String inWords(Finding finding) {
        String numbers = Double.isNaN(finding.value())
                ? ""
                : "value " + Decimals.significant(finding.value(), DIGITS) + ", limit " + limitOf(finding);
        return Stream.of(numbers, finding.reason())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
