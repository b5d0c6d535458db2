package org.solqc.report;

import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.output.CorrectionsText;
import org.solqc.report.page.Page;
import org.solqc.series.Correction;
import org.solqc.series.SeriesInfo;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.TextTable;
import org.solqc.totals.PeriodTotal;
import org.solqc.totals.SumsSoFar;

/** The monthly and yearly sums of radiation, and what corrections did to the months. */
final class SumsOfLight implements Section {
    private static final int MOST_EFFECTS = 120;
    private static final int MUCH_FILLED = 10;

    private final SeriesInfo info;
    private final Optional<SumsSoFar> sums;

    SumsOfLight(CheckPlan plan) {
        this.info = plan.info();
        this.sums = SumsSoFar.of(plan);
    }

    @Override
    public void accept(JudgedRow row) {
        if (sums.isPresent()) {
            sums.get().accept(row);
        }
    }

    @Override
    public void addTo(Page page) {
        List<PeriodTotal> totals = sums.map(SumsSoFar::totals).orElse(List.of());
        if (!totals.isEmpty()) {
            page.section("Sums")
                    .text(
                            "In kWh/m2. Gaps and bad values get the typical share of a clear sky or of the reference, and suspect values count as measured."
                                    + " A star means that " + MUCH_FILLED
                                    + " % or more of a sum is such a guess, as in a year that the files cover only in part."
                                    + " The uncertainty, at 95 %, follows a sum if it reaches 0.1 %. It does not cover a fault that is not corrected."
                                    + " 'solqc totals --estimate' fills short gaps more finely, and gives the parts.")
                    .table(tableOf(totals));
        }
        List<Correction> ledger = info.station().ledger();
        if (!ledger.isEmpty()) {
            TextTable entries = new TextTable("lll", "correction", "period", "reason");
            ledger.forEach(entry -> entries.row(entry.action(), entry.dates(), entry.reason()));
            page.section("Corrections")
                    .text("The station file has these. This page shows the corrected values.")
                    .table(entries);
            CorrectionsText.effects(info, month -> true, MOST_EFFECTS).ifPresent(page::table);
        }
    }

    private TextTable tableOf(List<PeriodTotal> totals) {
        // A time is a year, or a year and a month; the year comes first, where a narrow screen shows it.
        Function<PeriodTotal, Integer> column = total ->
                total.time().contains("-") ? YearMonth.parse(total.time()).getMonthValue() : 0;
        List<Integer> columns = totals.stream().map(column).distinct().sorted().toList();
        Map<String, Map<Integer, String>> rows = new LinkedHashMap<>();
        totals.stream()
                .sorted(Comparator.<PeriodTotal>comparingInt(total -> info.indexOf(total.variable()))
                        .thenComparing(PeriodTotal::time))
                .forEach(total -> rows.computeIfAbsent(
                                total.variable() + " " + total.time().substring(0, 4), key -> new HashMap<>())
                        .put(
                                column.apply(total),
                                Decimals.fixed(total.total(), 1)
                                        + (total.filledPercent() >= MUCH_FILLED ? "*" : "")
                                        + (total.uncertaintyPercent() >= 0.1
                                                ? " \u00b1" + Decimals.fixed(total.uncertaintyPercent(), 1) + " %"
                                                : "")));
        TextTable table = new TextTable(
                "lr",
                Stream.concat(
                                Stream.of(""),
                                columns.stream()
                                        .map(month -> month == 0
                                                ? "year"
                                                : Month.of(month).getDisplayName(TextStyle.SHORT, Locale.ENGLISH)))
                        .toArray());
        rows.forEach((label, cells) ->
                table.row(Stream.concat(Stream.of(label), columns.stream().map(month -> cells.getOrDefault(month, "-")))
                        .toArray()));
        return table;
    }
}
