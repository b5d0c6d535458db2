package org.solqc.totals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.Checker;
import org.solqc.error.Place;
import org.solqc.output.Json;
import org.solqc.output.Output;
import org.solqc.output.Results;
import org.solqc.profile.Profile;
import org.solqc.run.CheckedSeries;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Variables;
import org.solqc.support.text.TextTable;

/** Takes a series' totals, for a program, a CSV file and a person. */
public final class TotalsRun {
    private static final List<String> VARIABLES =
            List.of(Variables.GHI, Variables.DNI, Variables.DHI, Variables.NET, Variables.SUNSHINE);
    private static final int MOST_SHOWN = 36;

    private final CheckedSeries series;
    private final Totalling options;
    private final TotalsTable table;
    private final List<Consumer<Sums>> sinks = new ArrayList<>();
    private @Nullable Bulletin bulletin;

    /** The series must have been checked by {@link #checker}. */
    public TotalsRun(CheckedSeries series, Totalling options) {
        this.series = series;
        this.options = options;
        SeriesInfo info = series.info();
        List<String> variables =
                VARIABLES.stream().filter(info.variables()::contains).toList();
        this.table = new TotalsTable(
                options,
                variables,
                variables.stream().filter(info.estimates()::hasFilled).toList());
        if (table.variables().isEmpty()) {
            throw info.problem("has nothing to total, since it has none of " + String.join(", ", VARIABLES)
                    + ". Name a column with --column ghi=HEADER.");
        }
        Period finest = Totaller.finest(info);
        if (finest.compareTo(options.byHour ? Period.HOUR : options.period) > 0) {
            throw info.problem("its rows are " + info.step().words() + " long, so it has no totals by "
                    + (options.byHour ? Period.HOUR : options.period) + ". Give --period " + finest
                    + (options.byHour ? " without --by-hour." : "."));
        }
    }

    /** Totals go by WRDC's flags, whichever scheme the profile writes. */
    public static Checker checker(Profile profile) {
        return new Checker(profile.withScheme(Profile.WRDC, Place.NOWHERE));
    }

    public static Checker checker(Profile profile, Totalling options) {
        return checker(options.checked ? profile : profile.withoutChecks());
    }

    public void giveTotals(Consumer<? super PeriodTotal> consumer) {
        sinks.add(sums ->
                IntStream.range(0, table.variables().size()).forEach(i -> consumer.accept(table.total(sums, i))));
    }

    public void writeCsv(Output output) {
        output.row(table.headings());
        sinks.add(sums -> output.row(table.cells(sums)));
    }

    public void printBulletin() {
        bulletin = new Bulletin(table);
    }

    public Results run() {
        List<Sums> first = new ArrayList<>();
        long[][] flags = new long[table.variables().size()][10];
        Totaller totaller = new Totaller(series, table.variables(), options.zone);
        Consumer<Sums> sorter = sums -> {
            if (bulletin != null) {
                bulletin.accept(sums);
            }
            if (sums.period() == options.period && (sums.hour() >= 0) == options.byHour) {
                sinks.forEach(sink -> sink.accept(sums));
                IntStream.range(0, flags.length)
                        .forEach(i -> flags[i][sums.each().get(i).flag()]++);
                if (first.size() < MOST_SHOWN) {
                    first.add(sums);
                }
            }
        };
        // Only then, since rules for totals that were copied earlier know no years.
        if (options.period == Period.YEAR) {
            totaller.runWithYears(sorter);
        } else {
            totaller.run(sorter);
        }
        Results results = series.results()
                .warnAll(leftOut())
                .warnAll(options.checked ? series.warningOfUnchecked(table.variables()) : List.of())
                .put("period", options.period)
                .put("day", totaller.clockInWords())
                .say(totaller.clockInWords());
        if (options.zone != null && !series.info().step().isSubDaily()) {
            results.warn("--day has no effect, since the input's own days cannot be cut anew.");
        }
        results.say(
                bulletin != null
                        ? bulletin
                        : shown(first, Arrays.stream(flags[0]).sum()));
        return countFlags(flags, results);
    }

    private String shown(List<Sums> first, long count) {
        List<String> headings = new ArrayList<>(List.of("time"));
        for (String variable : table.variables()) {
            headings.add(variable + " [" + table.unitOf(variable) + "] ");
            headings.addAll(options.period == Period.MONTH ? List.of("mean ") : List.of());
        }
        TextTable text = new TextTable("lr", headings.toArray());
        for (Sums sums : first) {
            List<String> cells =
                    new ArrayList<>(List.of(sums.time() + (options.byHour ? ", hour " + sums.hour() : "")));
            for (int i = 0; i < table.variables().size(); i++) {
                PeriodTotal total = table.total(sums, i);
                cells.add(Bulletin.printed(table, total, total.total()));
                cells.addAll(
                        options.period == Period.MONTH
                                ? List.of(Bulletin.printed(table, total, total.mean()))
                                : List.of());
            }
            text.row(cells.toArray());
        }
        return text + (count > first.size() ? "and " + (count - first.size()) + " more; -o writes them all\n" : "")
                + "\n" + Bulletin.LEGEND;
    }

    private Results countFlags(long[][] flags, Results results) {
        Json json = new Json();
        TextTable text = new TextTable("l", "variable", "totals by WRDC flag");
        for (int i = 0; i < flags.length; i++) {
            Map<Integer, Long> counts = new TreeMap<>();
            for (int flag = 0; flag < flags[i].length; flag++) {
                if (flags[i][flag] > 0) {
                    counts.put(flag, flags[i][flag]);
                }
            }
            json.put(table.variables().get(i), counts);
            text.row(
                    table.variables().get(i),
                    counts.entrySet().stream()
                            .map(count -> count.getKey() + ": " + count.getValue())
                            .collect(Collectors.joining(", ")));
        }
        return results.put("flags", json).say(text);
    }

    private List<String> leftOut() {
        return series.profile().wanted().definitions().values().stream()
                .filter(second -> VARIABLES.contains(second.like())
                        && series.info().variables().contains(second.name()))
                .map(second -> "The second sensor " + second.name()
                        + " is not totalled. To total it, name its column with --column " + second.like() + "=HEADER.")
                .toList();
    }
}
