package org.solqc.diagnosis.logger;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.solqc.diagnosis.conclusion.IncidentFact;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.days.ClearCurve;
import org.solqc.diagnosis.days.DayRecord;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.facts.Numbers;
import org.solqc.series.Variables;

/** Looks through each day's shortwave for dark runs, straight lines and its peak. */
public final class ShortwavePatterns {
    private final ClearCurve clear;
    private final DarkRuns darkRuns;
    private final StraightLines lines;
    private final double tolerance;
    private final Map<DayRecord, OfDay> byDay = new LinkedHashMap<>();

    private record OfDay(List<DarkRuns.Found> darkRuns, List<StraightLines.Found> lines, List<Peak> peaks) {}

    public ShortwavePatterns(Numbers numbers, ClearCurve clear) {
        this.clear = clear;
        this.darkRuns = new DarkRuns(numbers);
        this.lines = new StraightLines(numbers, clear);
        this.tolerance = numbers.number("method.ceiling.tolerance");
    }

    /** A day that is still under way may be given again. */
    public void examine(DayRecord day, DayRows rows) {
        HourSums.gather(day, rows);
        OfDay found = new OfDay(new ArrayList<>(0), new ArrayList<>(0), new ArrayList<>(0));
        for (int component = 0; component < DayRows.RADIOMETERS.size(); component++) {
            if (rows.has(component)) {
                double[] values = rows.byDay(component);
                found.darkRuns.addAll(darkRuns.in(rows, component, values));
                found.lines.addAll(lines.in(rows, component, values));
                Optional.ofNullable(Peak.of(day.date, rows, component, values, clear, tolerance))
                        .ifPresent(found.peaks::add);
            }
        }
        // Only beside another component's is a dark run of dni worth keeping.
        if (found.darkRuns.stream().allMatch(run -> run.rows().variable().equals(Variables.DNI))) {
            found.darkRuns.clear();
        }
        byDay.put(day, found);
    }

    public List<CeilingFact> ceilings(Inquiry inquiry) {
        List<Peak> ofAll = all(OfDay::peaks);
        return DayRows.RADIOMETERS.stream()
                .map(variable -> ofAll.stream()
                        .filter(peak -> peak.rows().variable().equals(variable))
                        .toList())
                .flatMap(peaks -> CeilingFact.of(inquiry, peaks).stream())
                .toList();
    }

    public List<IncidentFact> incidents(Inquiry inquiry) {
        return Stream.of(
                        DarkRuns.facts(inquiry, all(OfDay::darkRuns)),
                        StraightLines.facts(inquiry, all(OfDay::lines)),
                        byDay.isEmpty() ? List.<IncidentFact>of() : Copies.facts(inquiry, clear))
                .flatMap(List::stream)
                .toList();
    }

    private <T> List<T> all(Function<OfDay, List<T>> part) {
        return byDay.values().stream().flatMap(day -> part.apply(day).stream()).toList();
    }
}
