package org.solqc.report.review;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.solqc.output.Json;
import org.solqc.series.Step;
import org.solqc.support.text.Names;

/**
 * The rows of each day, packed for the page; for daily and monthly data, those of each year. Where the page has no room
 * for all, the most flagged keep every row, and the others their hourly means.
 */
final class Sheets {
    /** What a sheet takes in the page beside its rows. */
    private static final int OVERHEAD = 60;

    private static final Comparator<Sheet> LEAST_WANTED_FIRST =
            Comparator.<Sheet>comparingLong(sheet -> sheet.flagged).thenComparingLong(sheet -> sheet.key);

    private final Curves curves;
    private final VerdictTable verdicts;
    private final boolean hasHourlyMeans;
    private final long mostBytes;
    private final List<Sheet> all = new ArrayList<>();
    private final PriorityQueue<Sheet> whole = new PriorityQueue<>(LEAST_WANTED_FIRST);
    private final Deque<Sheet> hourly = new ArrayDeque<>();
    private long wholeBytes;
    private long hourlyBytes;

    /** A row, with its times as the page shows them. */
    @SuppressWarnings("ArrayRecordComponent") // Made for every row, and never compared.
    record ShownRow(long start, long end, double[] values, int verdict) {}

    /** One day or year; a text that there is no room for is empty. */
    private static final class Sheet {
        long key;
        long flagged;
        String whole = "";
        String hourly = "";
    }

    Sheets(Curves curves, VerdictTable verdicts, Step step, long mostBytes) {
        this.curves = curves;
        this.verdicts = verdicts;
        this.hasHourlyMeans = step.millis() < Step.HOUR;
        this.mostBytes = mostBytes;
    }

    /** The key is the day since 1970, or the year. */
    void add(long key, List<ShownRow> rows) {
        Sheet sheet = new Sheet();
        sheet.key = key;
        sheet.flagged =
                rows.stream().filter(row -> verdicts.isFlagged(row.verdict)).count();
        sheet.whole = packed(rows);
        whole.add(sheet);
        wholeBytes += sheet.whole.length() + OVERHEAD;
        if (hasHourlyMeans) {
            sheet.hourly = packed(rows.stream()
                    .collect(Collectors.groupingBy(
                            row -> Math.floorDiv(row.start, Step.HOUR), TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .map(this::meanOf)
                    .toList());
            hourly.add(sheet);
            hourlyBytes += sheet.hourly.length() + OVERHEAD;
        }
        all.add(sheet);
        shrinkTo(mostBytes);
    }

    private ShownRow meanOf(List<ShownRow> rows) {
        double[] sums = new double[rows.get(0).values.length];
        int[] counts = new int[sums.length];
        int verdict = rows.get(0).verdict;
        for (ShownRow row : rows) {
            verdict = verdicts.worseOf(verdict, row.verdict);
            for (int i = 0; i < sums.length; i++) {
                if (!Double.isNaN(row.values[i])) {
                    sums[i] += row.values[i];
                    counts[i]++;
                }
            }
        }
        Arrays.setAll(sums, i -> sums[i] / counts[i]);
        return new ShownRow(rows.get(0).start, rows.get(rows.size() - 1).end, sums, verdict);
    }

    private String packed(List<ShownRow> rows) {
        PackedColumns packed = new PackedColumns(rows.size())
                .add(rows.stream().mapToDouble(ShownRow::start).toArray(), 0)
                .add(rows.stream().mapToDouble(ShownRow::end).toArray(), 0)
                .add(rows.stream().mapToDouble(ShownRow::verdict).toArray(), 0);
        curves.pack(rows.stream().map(ShownRow::values).toList(), packed);
        return packed.text();
    }

    /** The hourly means get up to half of the room, and the earliest of them go first. */
    void shrinkTo(long bytes) {
        if (wholeBytes <= bytes && whole.size() == all.size()) {
            return;
        }
        while (hourlyBytes > bytes / 2 && !hourly.isEmpty()) {
            Sheet earliest = hourly.remove();
            hourlyBytes -= earliest.hourly.length() + OVERHEAD;
            earliest.hourly = "";
        }
        while (wholeBytes + hourlyBytes > bytes && !whole.isEmpty()) {
            Sheet least = whole.remove();
            wholeBytes -= least.whole.length() + OVERHEAD;
            least.whole = "";
        }
    }

    /** What had to be left out, or nothing; {@code noun} is day or year. */
    String limits(String noun) {
        long absent = all.stream()
                .filter(sheet -> sheet.whole.isEmpty() && sheet.hourly.isEmpty())
                .count();
        long means = all.size() - whole.size() - absent;
        return whole.size() == all.size()
                ? ""
                : "The page has room for every row of " + whole.size() + " of the " + Names.count(all.size(), noun)
                        + ", those with the most flags first."
                        + (means == 0 ? "" : " Another " + means + " show hourly means.")
                        + (absent == 0 ? "" : " The remaining " + absent + " cannot be opened.")
                        + " To see them whole, make a report of a shorter period.";
    }

    List<Json> json() {
        return all.stream()
                .filter(sheet -> !(sheet.whole.isEmpty() && sheet.hourly.isEmpty()))
                .map(sheet -> new Json()
                        .put("key", sheet.key)
                        .put("flagged", sheet.flagged)
                        .put("whole", !sheet.whole.isEmpty())
                        .put("rows", sheet.whole.isEmpty() ? sheet.hourly : sheet.whole))
                .toList();
    }
}
