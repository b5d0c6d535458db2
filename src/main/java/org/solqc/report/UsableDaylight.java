package org.solqc.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.diagnosis.conclusion.Conclusion;
import org.solqc.diagnosis.conclusion.Times;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.report.page.Page;
import org.solqc.run.DiagnosisText;
import org.solqc.series.Correction;
import org.solqc.series.Diagnosis;
import org.solqc.series.Quality;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.solar.Sun;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.TextTable;

/** What a report leads with: for each radiometer, how much of the daylight is usable, and what the faults do to its sum. */
final class UsableDaylight implements Consumer<JudgedRow> {
    private static final int MOST_FAULTS = 12;

    private final SeriesInfo info;
    private final @Nullable Sun sun;
    private final List<String> variables;
    private final int[] columns;
    private final List<LitDay> days = new ArrayList<>();
    private long date = Long.MIN_VALUE;

    /** By variable: the seconds of daylight that have a value and those in which it is flagged, and the light in J/m2. */
    private final class LitDay {
        final long start;
        long end;
        final double[] measured = new double[columns.length];
        final double[] flagged = new double[columns.length];
        final double[] light = new double[columns.length];

        LitDay(long start) {
            this.start = start;
        }

        double shareIn(List<Times> periods) {
            double within = periods.stream()
                    .filter(times -> times.start() < end && times.end() > start)
                    .mapToDouble(times -> daylight(Math.max(start, times.start()), Math.min(end, times.end())))
                    .sum();
            return within == 0 ? 0 : Math.min(1, within / daylight(start, end));
        }
    }

    UsableDaylight(CheckPlan plan) {
        info = plan.info();
        sun = plan.sun();
        variables = DayRows.RADIOMETERS.stream()
                .filter(variable -> sun != null && info.indexOf(variable) >= 0)
                .toList();
        columns = variables.stream().mapToInt(info::indexOf).toArray();
    }

    private double daylight(long from, long to) {
        double seconds = 0;
        for (long time = from; time < to; time += Step.DAY) {
            seconds += Objects.requireNonNull(sun)
                    .over(time, Math.min(to, time + Step.DAY))
                    .sunlitSeconds();
        }
        return seconds;
    }

    @Override
    public void accept(JudgedRow row) {
        Sample sample = row.sample();
        if (columns.length == 0 || (!days.isEmpty() && sample.end() <= days.get(days.size() - 1).end)) {
            return;
        }
        if (info.dayOf(sample) != date) {
            date = info.dayOf(sample);
            days.add(new LitDay(sample.start()));
        }
        LitDay day = days.get(days.size() - 1);
        day.end = sample.end();
        double sunlit = row.sunlight().sunlitSeconds();
        for (int i = 0; i < columns.length && sunlit > 0; i++) {
            Quality quality = row.verdict().quality(columns[i]);
            if (quality != Quality.MISSING && !sample.isFilled(columns[i])) {
                day.measured[i] += sunlit;
                day.flagged[i] += quality == Quality.SUSPECT || quality == Quality.BAD ? sunlit : 0;
                day.light[i] += Math.min(
                                Math.max(0, sample.value(columns[i])),
                                row.sunlight().i0())
                        * sample.seconds();
            }
        }
    }

    /** Adds nothing, and says so, for a series without radiation or without daylight. */
    boolean addTo(Page page, List<Conclusion> conclusions, List<Correction> proposed) {
        double all = days.isEmpty() ? 0 : daylight(days.get(0).start, days.get(days.size() - 1).end);
        if (all == 0) {
            return false;
        }
        List<Conclusion> serious =
                conclusions.stream().filter(Conclusion::isSerious).toList();
        TextTable faults =
                new TextTable("lllrr", "fault", "of", "period", "share of the daylight", "the sum is off by");
        for (int i = 0; i < columns.length; i++) {
            String variable = variables.get(i);
            List<Times> faulty = new ArrayList<>();
            Set<List<Object>> blamed = new HashSet<>();
            for (Conclusion fault : serious) {
                Diagnosis diagnosis = fault.diagnosis();
                if (diagnosis.variables().isEmpty() || diagnosis.variables().contains(variable)) {
                    List<Correction> own = correctionsOf(fault, variable, proposed);
                    List<Times> periods = own.isEmpty()
                            ? fault.faultyPeriods()
                            : own.stream()
                                    .map(entry -> new Times(
                                            entry.dates().from(), entry.dates().to()))
                                    .toList();
                    faulty.addAll(periods);
                    // The step that ends a fault blames the same days as the one that began it.
                    boolean told = !blamed.add(List.of(diagnosis.kind(), fault.faultyPeriods()));
                    if (!told
                            && faults.rows().size() <= MOST_FAULTS
                            && (!diagnosis.variables().isEmpty() || i == 0)) {
                        addFault(faults, fault, i, periods, own, all);
                    }
                }
            }
            addCard(page, i, all, faulty);
        }
        if (faults.rows().size() > 1) {
            page.table(faults).text("A sum's error is known where solqc has a correction for the fault.");
        }
        return true;
    }

    private static List<Correction> correctionsOf(Conclusion fault, String variable, List<Correction> proposed) {
        List<Times> periods = fault.faultyPeriods();
        if (periods.isEmpty()) {
            return List.of();
        }
        // Without the outer days, which a neighbouring fault's correction may touch.
        Correction.Dates near = new Correction.Dates(
                periods.get(0).start() + Step.DAY,
                periods.get(periods.size() - 1).end() - Step.DAY,
                "",
                "");
        return proposed.stream()
                .filter(entry -> entry.concerns(variable)
                        && entry.reason().startsWith(fault.diagnosis().kind() + ":")
                        && entry.dates().overlap(near))
                .toList();
    }

    private void addFault(
            TextTable faults,
            Conclusion fault,
            int variable,
            List<Times> periods,
            List<Correction> corrections,
            double all) {
        double sum = days.stream().mapToDouble(day -> day.light[variable]).sum();
        // By time, since a sensor that has stopped adds nothing to its sum.
        double touched = days.stream()
                .mapToDouble(day -> day.measured[variable] * day.shareIn(periods))
                .sum();
        double lacking = days.stream()
                .mapToDouble(day -> corrections.stream()
                        .filter(entry -> entry.dates().hold((day.start + day.end) / 2))
                        .mapToDouble(entry -> day.light[variable]
                                        * (entry.factor().at((day.start + day.end) / 2, entry.dates()) - 1)
                                + day.measured[variable] * entry.offset().first())
                        .sum())
                .sum();
        Diagnosis diagnosis = fault.diagnosis();
        faults.row(
                diagnosis.kind(),
                diagnosis.variables().isEmpty() ? "all" : variables.get(variable),
                DiagnosisText.period(fault.faultyDays()),
                periods.isEmpty() ? "-" : Decimals.fixed(100 * touched / all, 1) + " %",
                corrections.isEmpty()
                        ? "not known"
                        : (lacking < 0 ? "+" : "") + Decimals.fixed(-100 * lacking / (sum + lacking), 1) + " %");
    }

    /** A fault's rows may be flagged too, and must count only once. */
    private void addCard(Page page, int variable, double all, List<Times> faulty) {
        double measured =
                days.stream().mapToDouble(day -> day.measured[variable]).sum();
        double flagged = days.stream().mapToDouble(day -> day.flagged[variable]).sum();
        double spoilt = days.stream()
                .mapToDouble(day -> Math.max(day.flagged[variable], day.measured[variable] * day.shareIn(faulty)))
                .sum();
        double usable = (measured - spoilt) / all;
        String rest = Stream.of(
                        Map.entry("is absent or missing", all - measured),
                        Map.entry("is suspect or bad", flagged),
                        Map.entry("passes the checks, but lies in a fault", spoilt - flagged))
                .filter(part -> part.getValue() >= 0.0005 * all)
                .map(part -> Decimals.fixed(100 * part.getValue() / all, 1) + " % " + part.getKey() + ".")
                .collect(Collectors.joining(" "));
        // Rounded down, so that 100 % means all.
        page.card(
                usable >= 0.95 ? "good" : usable >= 0.8 ? "suspect" : "bad",
                "",
                variables.get(variable) + ": " + Decimals.exact(Math.min(1000, Math.floor(1000 * usable + 0.01)) / 10)
                        + " % of the daylight is usable.",
                rest + (variables.get(variable).equals(Variables.TILTED) ? " Its calibration is not checked." : ""));
    }
}
