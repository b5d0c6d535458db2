package org.solqc.input.spool;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solqc.series.Column;
import org.solqc.series.Sample;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;

/** Makes one row of those that several files have for one stamp, unless they give a variable two values of equal {@link Precedence}. */
final class RowJoiner implements Iterator<Sample> {
    /** No real series has more rows for one stamp, and this bounds the work for one that has. */
    private static final int MOST_AT_ONCE = 200;

    /** The flag that fill gives to a bad value that it has removed and not replaced. */
    private static final int REMOVED = 9;

    private final PlacedRows rows;
    private final List<SpooledPart> parts;
    private final List<Column> columns;
    private final int textCount;
    private final boolean joins;
    private final Deque<Joined> ready = new ArrayDeque<>();
    private @Nullable Sample ahead;
    private long conflicts;
    private @Nullable Conflict firstConflict;

    /** The first two rows of one stamp that could not be joined. */
    record Conflict(long stamp, String description) {}

    /** A row, and the files that it is made from. */
    private static final class Joined {
        Sample sample;
        final BitSet files = new BitSet();

        Joined(Sample sample, int file) {
            this.sample = sample;
            files.set(file);
        }
    }

    RowJoiner(PlacedRows rows, List<SpooledPart> parts, List<Column> allColumns) {
        this.rows = rows;
        this.parts = parts;
        this.columns = allColumns.stream().filter(column -> !column.text()).toList();
        this.textCount = allColumns.size() - columns.size();
        this.joins = canJoin(parts);
        this.ahead = rows.next();
    }

    static boolean canJoin(List<SpooledPart> parts) {
        return parts.get(0).kind() == SpooledPart.Kind.SCATTERED
                || (parts.size() > 1 && parts.get(0).kind() == SpooledPart.Kind.ROWS);
    }

    @Override
    public boolean hasNext() {
        return ahead != null || !ready.isEmpty();
    }

    @Override
    public Sample next() {
        if (!ready.isEmpty()) {
            return ready.removeFirst().sample;
        }
        Sample first = ahead;
        if (first == null) {
            throw new NoSuchElementException();
        }
        int file = rows.file();
        ahead = rows.next();
        if (!joins || ahead == null || ahead.stamp() != first.stamp()) {
            return first;
        }
        List<Sample> samples = new ArrayList<>(List.of(first));
        List<Integer> files = new ArrayList<>(List.of(file));
        for (; ahead != null && ahead.stamp() == first.stamp() && samples.size() < MOST_AT_ONCE; ahead = rows.next()) {
            samples.add(ahead);
            files.add(rows.file());
        }
        List<Sample> settled = Precedence.settle(samples, columns.size());
        for (int i = 0; i < settled.size(); i++) {
            add(settled.get(i), files.get(i));
        }
        return ready.removeFirst().sample;
    }

    private void add(Sample sample, int file) {
        Conflict conflict = null;
        for (Joined row : ready) {
            if (!row.files.get(file) || parts.get(file).kind() == SpooledPart.Kind.SCATTERED) {
                Optional<String> difference = difference(row.sample, sample);
                if (difference.isEmpty()) {
                    row.sample = join(row.sample, sample);
                    row.files.set(file);
                    return;
                }
                conflict = new Conflict(
                        sample.stamp(),
                        (row.files.get(file)
                                        ? "two rows of "
                                        : parts.get(row.files.nextSetBit(0)).shortName() + " and ")
                                + parts.get(file).shortName() + " have " + difference.get());
            }
        }
        if (conflict != null && conflicts++ == 0) {
            firstConflict = conflict;
        }
        ready.add(new Joined(sample, file));
    }

    static boolean differ(Sample one, Sample other, int variable) {
        return Math.abs(one.given(variable) - other.given(variable)) > 1e-8;
    }

    private Optional<String> difference(Sample one, Sample other) {
        for (int i = 0; i < columns.size(); i++) {
            if (differ(one, other, i)) {
                return Optional.of(columns.get(i).variable() + " " + Decimals.exact(one.given(i)) + " and "
                        + Decimals.exact(other.given(i)));
            }
        }
        return IntStream.range(0, textCount)
                .filter(i -> !one.text(i).isEmpty()
                        && !other.text(i).isEmpty()
                        && !one.text(i).equals(other.text(i)))
                .mapToObj(i -> Names.quote(one.text(i)) + " and " + Names.quote(other.text(i)))
                .findFirst();
    }

    /** A flag goes with its value. Where both have the value, one source's doubt is enough. A raw file does not undo a removal. */
    private Sample join(Sample one, Sample other) {
        double[] given = new double[columns.size()];
        double[] values = new double[given.length];
        byte[] flags = new byte[given.length];
        for (int i = 0; i < given.length; i++) {
            boolean inOne = !Double.isNaN(one.given(i));
            boolean inOther = !Double.isNaN(other.given(i));
            Sample holder = inOne ? one : other;
            given[i] = holder.given(i);
            values[i] = holder.value(i);
            boolean oneTrusts = one.sourceFlag(i) <= 0 || (one.isEstimate(i) && one.sourceFlag(i) == Sample.CALCULATED);
            boolean otherDoubts = other.isRejectedBySource(i) || (oneTrusts && other.sourceFlag(i) != Sample.NO_FLAG);
            Sample blank = inOne ? other : one;
            boolean wasRemoved = blank.sourceFlag(i) == REMOVED && holder.sourceCode(i) == Sample.NO_FLAG;
            flags[i] = (inOne == inOther ? (otherDoubts ? other : one) : wasRemoved ? blank : holder).sourceCode(i);
        }
        return new Sample(
                        one.stamp(),
                        one.start(),
                        one.end(),
                        given,
                        values,
                        one.hasSourceFlags() || other.hasSourceFlags() ? flags : null)
                .withInputStamp(one.inputStamp())
                .withTexts(IntStream.range(0, textCount)
                        .mapToObj(i -> one.text(i).isEmpty() ? other.text(i) : one.text(i))
                        .toList());
    }

    long conflicts() {
        return conflicts;
    }

    @Nullable
    Conflict firstConflict() {
        return firstConflict;
    }
}
