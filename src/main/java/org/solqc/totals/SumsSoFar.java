package org.solqc.totals;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.fill.MendedRow;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;

/** The monthly and yearly sums of radiation in kWh/m2, from rows as they are judged. Gaps get their typical share. Internal. */
public final class SumsSoFar implements Consumer<JudgedRow> {
    private final SeriesInfo info;
    private final TotalsTable table;
    private final Estimator estimator;
    private final SortedSet<YearMonth> months = new TreeSet<>();
    private long day = Long.MIN_VALUE;

    private SumsSoFar(CheckPlan plan, List<String> variables) {
        this.info = plan.info();
        this.table = new TotalsTable(
                Totalling.of(Period.MONTH).outputUnit("kWh/m2").estimate(), variables, List.of(), List.of());
        this.estimator = new Estimator(plan, table);
    }

    /** Empty for a series without radiation or a position, or of rows longer than a day. */
    public static Optional<SumsSoFar> of(CheckPlan plan) {
        List<String> variables =
                DayRows.COMPONENTS.stream().filter(plan.variables()::contains).toList();
        Step step = plan.info().step();
        return variables.isEmpty() || plan.sun() == null || step.months() > 0 || step.millis() > Step.DAY
                ? Optional.empty()
                : Optional.of(new SumsSoFar(plan, variables));
    }

    @Override
    public void accept(JudgedRow row) {
        estimator.accept(MendedRow.asItIs(row, info));
        if (info.dayOf(row.sample()) != day) {
            day = info.dayOf(row.sample());
            months.add(YearMonth.from(LocalDate.ofEpochDay(day)));
        }
    }

    /** Those of every month and then of every year that has one. Call it once, after the last row. */
    public List<PeriodTotal> totals() {
        estimator.close();
        List<Sum> withheld =
                Collections.nCopies(table.variables().size(), new Sum(Double.NaN, 2, Double.NaN, Double.NaN, ""));
        return Stream.concat(
                        months.stream()
                                .map(month -> new Sums(Period.MONTH, TimeForm.stampOf(month.atDay(1)), -1, withheld)),
                        months.stream()
                                .map(month -> month.atDay(1).withDayOfYear(1))
                                .distinct()
                                .map(year -> new Sums(Period.YEAR, TimeForm.stampOf(year), -1, withheld)))
                .map(estimator::estimate)
                .flatMap(sums -> IntStream.range(0, withheld.size()).mapToObj(i -> table.total(sums, i)))
                .filter(total -> !Double.isNaN(total.total()))
                .toList();
    }
}
