package org.solqc.input.ledger;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.solqc.series.Correction;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;

/** Moves values along the rows of a series, which keep their stamps. */
final class ShiftedRows implements Iterator<Sample> {
    private static final int ROWS_DROPPED_AT_ONCE = 256;

    private final Iterator<Sample> source;
    private final SeriesInfo info;
    private final List<Correction> shifts;
    private final ValueSharing sharing;

    /** How far from a row the values that it gets can lie. */
    private final long reach;

    /** The rows within reach, as they came. */
    private final List<Sample> rows = new ArrayList<>();

    private int next;
    private int firstShift;
    private long valuesWithoutRow;

    /** The shifts are in time order. */
    ShiftedRows(Iterator<Sample> source, SeriesInfo info, List<Correction> shifts) {
        this.source = source;
        this.info = info;
        this.shifts = shifts;
        this.sharing = new ValueSharing(info, rows);
        this.reach = 3 * info.step().millis()
                + Math.round(Step.MINUTE
                        * shifts.stream()
                                .mapToDouble(shift -> Math.max(
                                        Math.abs(shift.shiftMinutes().first()),
                                        Math.abs(shift.shiftMinutes().last())))
                                .max()
                                .orElse(0));
    }

    @Override
    public boolean hasNext() {
        return next < rows.size() || source.hasNext();
    }

    @Override
    public Sample next() {
        if (next == rows.size()) {
            rows.add(source.next());
        }
        Sample row = rows.get(next++);
        while (source.hasNext() && rows.get(rows.size() - 1).start() <= row.end() + reach) {
            rows.add(source.next());
        }
        if (next > ROWS_DROPPED_AT_ONCE && rows.get(ROWS_DROPPED_AT_ONCE).end() < row.start() - reach) {
            rows.subList(0, ROWS_DROPPED_AT_ONCE).clear();
            next -= ROWS_DROPPED_AT_ONCE;
        }
        while (firstShift < shifts.size() && shifts.get(firstShift).dates().to() <= row.start() - reach) {
            firstShift++;
        }
        return moved(row);
    }

    /** A row gets the values of its own period's shift. Another shift fills only what would else be blank. */
    private Sample moved(Sample row) {
        int end = firstShift;
        Sample moved = row;
        for (; end < shifts.size() && shifts.get(end).dates().from() < row.end() + reach; end++) {
            if (shifts.get(end).dates().hold(row.middle())) {
                moved = receive(row, shifts.get(end), false);
                countIfWithoutRow(row, shifts.get(end));
            }
        }
        for (int other = firstShift; other < end; other++) {
            moved = shifts.get(other).dates().hold(row.middle()) ? moved : receive(moved, shifts.get(other), true);
        }
        return moved;
    }

    private Sample receive(Sample row, Correction shift, boolean onlyBlanks) {
        sharing.aimAt(row, shift, next - 1);
        RowValues values = new RowValues(row, info.columns());
        for (int i = 0; i < info.columns().size(); i++) {
            if (shift.concerns(info.columns().get(i).variable())
                    && (!onlyBlanks || (Double.isNaN(row.value(i)) && sharing.hasSources()))) {
                sharing.give(i, values);
            }
        }
        if (onlyBlanks || info.textVariables().isEmpty()) {
            return values.row();
        }
        return values.row()
                .withTexts(IntStream.range(0, info.textVariables().size())
                        .mapToObj(i -> shift.concerns(info.textVariables().get(i)) ? sharing.text(i) : row.text(i))
                        .toList());
    }

    private void countIfWithoutRow(Sample row, Correction shift) {
        long time = shift.shifted(row.middle());
        if (info.extent().gaps() > 0
                && time > info.extent().first()
                && time < info.extent().last()
                && row.present() != 0) {
            Sample found = rows.get(sharing.lastStartingBy(time, next - 1));
            valuesWithoutRow += time >= found.end() ? 1 : 0;
        }
    }

    /** How many rows so far were moved into a gap between the rows. */
    long valuesWithoutRow() {
        return valuesWithoutRow;
    }
}
