package org.solqc.totals;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.TextTable;

/** Totals as WRDC's bulletins print them: a table of days by months for each variable and year. */
final class Bulletin implements Consumer<Sums> {
    static final String LEGEND =
            "( ) questionable or incomplete   e estimated   q questioned here   m above the station's climate\n"
                    + "i diffuse above global   r rejected   - missing   P.N. polar night";

    /** The published look of each flag, by its digit. */
    private static final List<String> PRINTED = List.of("# ", "(#)", "- ", "#e", "P.N. ", "#q", "#m", "#q", "#i", "r ");

    private static final int TOTAL_LINE = 31;
    private static final int MEAN_LINE = 32;

    private final TotalsTable table;
    /** For each year, cells by variable, line and month. */
    private final Map<Integer, String[][][]> years = new TreeMap<>();

    Bulletin(TotalsTable table) {
        this.table = table;
    }

    /** An amount to a whole J/cm2 or the like, with its flag's symbol. */
    static String printed(TotalsTable table, PeriodTotal total, double amount) {
        return PRINTED.get(total.flag()).replace("#", Decimals.fixed(amount, table.decimals(total.variable()) - 2));
    }

    @Override
    public void accept(Sums sums) {
        if (sums.period() == Period.HOUR || sums.period() == Period.YEAR || sums.hour() >= 0) {
            return;
        }
        String[][][] cells = years.computeIfAbsent(
                sums.date().getYear(), year -> new String[table.variables().size()][MEAN_LINE + 1][12]);
        int month = sums.date().getMonthValue() - 1;
        for (int i = 0; i < cells.length; i++) {
            PeriodTotal total = table.total(sums, i);
            cells[i][sums.period() == Period.DAY ? sums.date().getDayOfMonth() - 1 : TOTAL_LINE][month] =
                    printed(table, total, total.total());
            if (sums.period() == Period.MONTH) {
                cells[i][MEAN_LINE][month] = printed(table, total, total.mean());
            }
        }
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < table.variables().size(); i++) {
            String variable = table.variables().get(i);
            for (Map.Entry<Integer, String[][][]> year : years.entrySet()) {
                text.append(variable + " [" + table.unitOf(variable) + "], " + year.getKey() + "\n")
                        .append(page(year.getValue()[i]))
                        .append('\n');
            }
        }
        return text + LEGEND + "\n";
    }

    private static TextTable page(String[][] cells) {
        TextTable page = new TextTable(
                "r",
                Stream.concat(
                                Stream.of("DATE"),
                                Arrays.stream(Month.values())
                                        .map(month -> month.name().substring(0, 3) + " "))
                        .toArray());
        for (int line = 0; line <= MEAN_LINE; line++) {
            String label = line < TOTAL_LINE
                    ? String.valueOf(line + 1)
                    : List.of("SUM", "MEAN").get(line - TOTAL_LINE);
            page.row(Stream.concat(Stream.of(label), Arrays.stream(cells[line]).map(cell -> Objects.toString(cell, "")))
                    .toArray());
        }
        return page;
    }
}
