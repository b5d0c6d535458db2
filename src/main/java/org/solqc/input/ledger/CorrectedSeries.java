package org.solqc.input.ledger;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.input.reference.JoinedSeries;
import org.solqc.series.AdjustedSeries;
import org.solqc.series.Column;
import org.solqc.series.Correction;
import org.solqc.series.Estimates;
import org.solqc.series.LoggedPeriod;
import org.solqc.series.OperatorLog;
import org.solqc.series.RawValues;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.support.Iterators;
import org.solqc.support.text.Names;

/** A series with its station's corrections applied. What a file has in corrected form already stays as it is. */
public final class CorrectedSeries implements Series {
    /** The share by which rounding can set a file's corrected value apart from the one that its raw value gives. */
    private static final double ROUNDING = 1e-3;

    private final Series raw;
    private final List<Correction> ledger;
    private final List<Correction> shifts;

    /** For each variable, the place in the raw rows of its values in corrected form, or -1. */
    private final int[] correctedPlaces;

    private SeriesInfo info;
    private volatile @Nullable List<RawValues.MonthEffect> effects;

    /** The series itself if there is nothing to do. Closing the one closes the other. */
    public static Series of(Series raw, List<Correction> ledger) {
        boolean hasCorrected = raw.info().variables().stream().anyMatch(name -> name.endsWith(RawValues.CORRECTED));
        return ledger.isEmpty() && !hasCorrected ? raw : new CorrectedSeries(raw, ledger);
    }

    private CorrectedSeries(Series raw, List<Correction> ledger) {
        this.raw = raw;
        this.ledger = ledger;
        SeriesInfo given = raw.info();
        this.shifts = ledger.stream()
                .filter(Correction::shifts)
                .sorted(Comparator.comparingLong(entry -> entry.dates().from()))
                .toList();
        List<Column> columns = given.columns().stream()
                .filter(column -> !column.variable().endsWith(RawValues.CORRECTED))
                .toList();
        this.correctedPlaces = columns.stream()
                .mapToInt(column -> given.indexOf(column.variable() + RawValues.CORRECTED))
                .toArray();
        List<String> corrected = columns.stream()
                .map(Column::variable)
                .filter(name -> given.indexOf(name + RawValues.CORRECTED) >= 0
                        || ledger.stream().anyMatch(entry -> entry.concerns(name)))
                .toList();
        Map<String, Set<Integer>> methods = new HashMap<>();
        given.estimates()
                .byVariable()
                .forEach((name, numbers) -> methods.computeIfAbsent(
                                name.replace(RawValues.CORRECTED, ""), key -> new HashSet<>())
                        .addAll(numbers));
        OperatorLog log = new OperatorLog(given.station().log().entries().stream()
                .map(this::onTheRightClock)
                .toList());
        this.info = given.with(
                given.station().with(log, ledger),
                columns,
                given.provenance()
                        .with(
                                new Estimates(given.estimates().methods(), methods),
                                new RawValues(corrected, this::effects)));
        this.info = info.withReferences(info.references(), assumptions(), warnings());
    }

    /** The log is on the clock of the raw data, so its periods move with the values. */
    private LoggedPeriod onTheRightClock(LoggedPeriod entry) {
        List<Correction> own = shifts.stream()
                .filter(shift -> raw.info().step().isSubDaily())
                .filter(shift -> entry.variables().isEmpty()
                        ? shift.variables().isEmpty()
                        : entry.variables().stream().allMatch(shift::concerns))
                .toList();
        LongBinaryOperator moved = (time, inside) -> own.stream()
                .filter(shift -> time < Long.MAX_VALUE && shift.dates().hold(inside))
                .mapToLong(shift -> time + Math.round(shift.shiftMinutes().at(time, shift.dates())) * Step.MINUTE)
                .findFirst()
                .orElse(time);
        return new LoggedPeriod(
                entry.variables(),
                moved.applyAsLong(entry.from(), entry.from()),
                moved.applyAsLong(entry.to(), entry.to() - 1),
                entry.reason(),
                entry.verdict());
    }

    private List<String> assumptions() {
        List<String> done = IntStream.range(0, correctedPlaces.length)
                .filter(i -> correctedPlaces[i] >= 0)
                .mapToObj(info.variables()::get)
                .toList();
        return done.isEmpty()
                ? List.of()
                : List.of("Where a file has " + done.get(0) + RawValues.SUFFIX + ", its " + String.join(", ", done)
                        + " was taken as corrected already, and is not corrected again.");
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        ledger.stream()
                .filter(entry -> info.step().months() > 0
                        && (isWithinAMonth(entry.dates().from())
                                || isWithinAMonth(entry.dates().to())))
                .forEach(
                        entry -> warnings.add(
                                "The correction " + entry.dates()
                                        + " is for part of a month, and the rows are months. It was applied in full to those whose middle it holds, and to no other. Correct daily or finer data instead."));
        if (!shifts.isEmpty() && info.extent().gaps() > 0) {
            ShiftedRows rows = new ShiftedRows(scaled(raw.iterator()), info, shifts);
            rows.forEachRemaining(row -> {});
            if (rows.valuesWithoutRow() > 0) {
                warnings.add(
                        "A shift moved the values of " + Names.count(rows.valuesWithoutRow(), "row")
                                + " to times for which the data has no row, so they are only in the columns of raw values. If the whole record is off, give --tz or --label instead.");
            }
        }
        for (int i = 0; i < correctedPlaces.length && !ledger.isEmpty(); i++) {
            String name = info.variables().get(i);
            if (correctedPlaces[i] >= 0 && wasCorrectedOtherwise(i)) {
                warnings.add("The station file's corrections would not give the file's " + name + " from its " + name
                        + RawValues.SUFFIX
                        + ", and were not applied. To correct afresh, give the raw files, or --column " + name + "="
                        + name + RawValues.SUFFIX + ".");
            } else if (raw.info().estimates().hasFilled(name)
                    && info.provenance().raw().variables().contains(name)) {
                warnings.add(
                        "The filled values of " + name
                                + " were corrected like the measured ones. Better fill the raw data again, with this station file.");
            }
        }
        return warnings;
    }

    /** Any zone's midnight before the first of a month is within half a day or so of UTC's. */
    private static boolean isWithinAMonth(long time) {
        return time != Long.MAX_VALUE && TimeForm.dateOf(time + 15 * Step.HOUR).getDayOfMonth() > 2;
    }

    /** Totals are left out, since the total of corrected values is not the corrected total. */
    private boolean wasCorrectedOtherwise(int variable) {
        int place = correctedPlaces[variable];
        Column column = info.columns().get(variable);
        long compared = 0;
        long others = 0;
        Iterator<Sample> afresh = correctedAfresh(raw.iterator());
        for (Sample row : raw) {
            double miss = Math.abs(afresh.next().value(variable) - row.value(place));
            if (!Double.isNaN(miss) && !row.isEstimate(place)) {
                compared++;
                others += miss > ROUNDING * Math.max(1, Math.abs(row.value(place))) ? 1 : 0;
            }
        }
        // A file that was cut out of a shifted one differs at its ends.
        return !column.header().contains("_total")
                && (double) others > (shifts.isEmpty() ? 0 : ROUNDING * (double) compared);
    }

    private Iterator<Sample> scaled(Iterator<Sample> rows) {
        return Iterators.mapped(rows, new Scaling(info.columns(), ledger));
    }

    private Iterator<Sample> correctedAfresh(Iterator<Sample> rows) {
        return shifts.isEmpty() ? scaled(rows) : new ShiftedRows(scaled(rows), info, shifts);
    }

    @Override
    public Iterator<Sample> iterator() {
        Deque<Sample> asRead = new ArrayDeque<>();
        Iterator<Sample> afresh = correctedAfresh(Iterators.mapped(raw.iterator(), row -> {
            asRead.add(row);
            return row;
        }));
        boolean hasCorrected = Arrays.stream(correctedPlaces).anyMatch(place -> place >= 0);
        MonthEffects sums = effects == null ? new MonthEffects(info) : null;
        Iterator<Sample> rows = Iterators.mapped(afresh, row -> {
            Sample read = asRead.removeFirst();
            Sample done = hasCorrected ? withCorrectedOf(read, row) : row;
            if (sums != null) {
                sums.add(done);
                effects = afresh.hasNext() ? effects : sums.finish();
            }
            return done;
        });
        // A shift costs about as much as the checks do.
        return shifts.isEmpty() ? rows : Iterators.ahead(rows);
    }

    private Sample withCorrectedOf(Sample read, Sample afresh) {
        RowValues values = new RowValues(afresh, info.columns());
        boolean any = false;
        for (int i = 0; i < correctedPlaces.length; i++) {
            if (!Double.isNaN(read.value(correctedPlaces[i]))
                    || read.sourceCode(correctedPlaces[i]) != Sample.NO_FLAG) {
                values.take(i, read, correctedPlaces[i]);
                any = true;
            }
        }
        return any && !info.textVariables().isEmpty()
                ? values.row()
                        .withTexts(IntStream.range(0, info.textVariables().size())
                                .mapToObj(read::text)
                                .toList())
                : values.row();
    }

    private List<RawValues.MonthEffect> effects() {
        if (effects == null) {
            forEach(row -> {});
        }
        return Objects.requireNonNull(effects);
    }

    @Override
    public SeriesInfo info() {
        return info;
    }

    /** A series with more corrections after its own. It shares the rows, and must not be closed. */
    public static Series plus(Series series, List<Correction> more) {
        if (series instanceof JoinedSeries joined) {
            return new JoinedSeries(plus(joined.station(), more), joined.references());
        }
        if (series instanceof AdjustedSeries adjusted) {
            return new AdjustedSeries(plus(adjusted.series(), more), adjusted.info(), adjusted.change());
        }
        return series instanceof CorrectedSeries own
                ? of(own.raw, Stream.concat(own.ledger.stream(), more.stream()).toList())
                : of(series, more);
    }

    @Override
    public void close() {
        raw.close();
    }
}
