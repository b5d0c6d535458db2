package org.solqc.totals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.Checker;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.fill.Filling;
import org.solqc.input.Input;
import org.solqc.output.Json;
import org.solqc.output.Output;
import org.solqc.output.Results;
import org.solqc.profile.Profile;
import org.solqc.run.CheckedSeries;
import org.solqc.run.Progress;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Unit;
import org.solqc.series.Variables;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.TextTable;

/** Takes a series' totals, for a program, a CSV file and a person. */
public final class TotalsRun implements AutoCloseable {
    private static final List<String> VARIABLES =
            List.of(Variables.GHI, Variables.DNI, Variables.DHI, Variables.TILTED, Variables.NET, Variables.SUNSHINE);
    private static final int MOST_SHOWN = 36;

    private final CheckedSeries series;
    private final @Nullable Filling filling;
    private final Totalling options;
    private final TotalsTable table;
    private final List<Consumer<Sums>> sinks = new ArrayList<>();
    private @Nullable Bulletin bulletin;

    /** Reads the input. */
    public static TotalsRun of(Profile profile, Input input, Totalling options, Progress progress) {
        Profile used = options.checked ? profile : profile.withoutChecks();
        Filling filling = options.estimates ? new Filling(used, input, progress) : null;
        CheckedSeries series = filling != null ? filling.series() : CheckedSeries.read(checker(used), input, progress);
        try {
            return new TotalsRun(series, filling, options);
        } catch (RuntimeException e) {
            series.close();
            throw e;
        }
    }

    private TotalsRun(CheckedSeries series, @Nullable Filling filling, Totalling options) {
        this.series = series;
        this.filling = filling;
        this.options = options;
        SeriesInfo info = series.info();
        List<String> variables = VARIABLES.stream()
                .filter(info.variables()::contains)
                .filter(variable -> !info.columns()
                        .get(info.indexOf(variable))
                        .standardUnit()
                        .equals(Unit.AS_GIVEN))
                .toList();
        this.table = new TotalsTable(
                options,
                variables,
                variables.stream().filter(info.estimates()::hasFilled).toList(),
                variables.stream()
                        .filter(info.provenance().raw().variables()::contains)
                        .toList());
        if (table.variables().isEmpty()) {
            throw info.problem("has nothing to total, since it has none of " + String.join(", ", VARIABLES)
                    + ". Name a column with --column ghi=HEADER.");
        }
        Period finest = Totaller.finest(info);
        if (options.estimates && finest == Period.MONTH) {
            throw info.problem("an estimate needs days or finer rows, and these are months. Leave out --estimate.");
        }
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

    public void giveTotals(Consumer<? super PeriodTotal> consumer) {
        sinks.add(sums ->
                IntStream.range(0, table.variables().size()).forEach(i -> consumer.accept(table.total(sums, i))));
    }

    public void writeCsv(Output output) {
        output.row(table.headings());
        sinks.add(sums -> output.row(table.cells(sums)));
    }

    public void printBulletin() {
        if (options.estimates) {
            throw new SolqcException("--bulletin", 0, "prints WRDC's own totals. Leave out --estimate.");
        }
        bulletin = new Bulletin(table);
    }

    public Results run() {
        List<Sums> first = new ArrayList<>();
        long[][] flags = new long[table.variables().size()][10];
        Totaller totaller = new Totaller(series, table);
        Estimator estimator = filling == null ? null : fillFor(filling);
        Consumer<Sums> sorter = wrdc -> {
            if (bulletin != null) {
                bulletin.accept(wrdc);
            }
            if (estimator != null) {
                estimator.note(wrdc);
            }
            if (wrdc.period() == options.period && (wrdc.hour() >= 0) == options.byHour) {
                Sums sums = estimator == null ? wrdc : estimator.estimate(wrdc);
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
        if (estimator != null) {
            results.put("uncertainty", estimator.inWords()).say(estimator.inWords());
        }
        return countFlags(flags, results);
    }

    private Estimator fillFor(Filling gaps) {
        Estimator estimator = new Estimator(series.plan(), table);
        gaps.giveRows(estimator);
        gaps.run();
        estimator.close();
        return estimator;
    }

    @Override
    public void close() {
        series.close();
    }

    private String shown(List<Sums> first, long count) {
        List<String> headings = new ArrayList<>(List.of("time"));
        for (String variable : table.variables()) {
            headings.add(variable + " [" + table.unitOf(variable) + "] ");
            headings.addAll(
                    table.isEstimated(variable)
                            ? List.of("+- %", "filled %", "suspect %")
                            : options.period == Period.MONTH ? List.of("mean ") : List.of());
        }
        TextTable text = new TextTable("lr", headings.toArray());
        for (Sums sums : first) {
            List<String> cells =
                    new ArrayList<>(List.of(sums.time() + (options.byHour ? ", hour " + sums.hour() : "")));
            for (int i = 0; i < table.variables().size(); i++) {
                PeriodTotal total = table.total(sums, i);
                cells.add(Bulletin.printed(table, total, total.total()));
                if (table.isEstimated(total.variable())) {
                    Stream.of(total.uncertaintyPercent(), total.filledPercent(), total.suspectPercent())
                            .forEach(percent -> cells.add(Decimals.fixed(percent, 1)));
                } else if (options.period == Period.MONTH) {
                    cells.add(Bulletin.printed(table, total, total.mean()));
                }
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
