package org.solqc.engine.history;

import java.util.ArrayDeque;
import java.util.Deque;
import org.solqc.series.Sample;

/** Follows the extremes and coverage of one variable over a moving window, at a fixed cost for each row. */
final class SlidingWindow {
    private final int variable;
    private final long length;

    /** The rows that may yet become the minimum, or the maximum; the first is it now. */
    private final Deque<Sample> lows = new ArrayDeque<>();

    private final Deque<Sample> highs = new ArrayDeque<>();
    private final Deque<Sample> rows = new ArrayDeque<>();
    private int count;
    private long covered;
    private WindowFact current = WindowFact.EMPTY;

    SlidingWindow(int variable, long length) {
        this.variable = variable;
        this.length = length;
    }

    /** Moves the window's end to the last of the recent rows, unless that row's stamp was seen before. */
    WindowFact advance(Sample[] recent, int to, boolean repeated, long seriesStart) {
        if (repeated) {
            return current;
        }
        Sample newest = recent[to - 1];
        add(newest);
        while (rows.getFirst().stamp() <= newest.stamp() - length) {
            drop(rows.removeFirst());
        }
        current = new WindowFact(
                recent,
                to - rows.size(),
                to,
                variable,
                seriesStart <= newest.end() - length,
                Math.min(1, (double) covered / length),
                count,
                first(lows),
                first(highs));
        return current;
    }

    private void add(Sample sample) {
        rows.addLast(sample);
        double value = sample.value(variable);
        if (Double.isNaN(value)) {
            return;
        }
        count++;
        covered += sample.end() - sample.start();
        while (!lows.isEmpty() && lows.getLast().value(variable) >= value) {
            lows.removeLast();
        }
        while (!highs.isEmpty() && highs.getLast().value(variable) <= value) {
            highs.removeLast();
        }
        lows.addLast(sample);
        highs.addLast(sample);
    }

    private void drop(Sample sample) {
        if (Double.isNaN(sample.value(variable))) {
            return;
        }
        count--;
        covered -= sample.end() - sample.start();
        if (sample.equals(lows.peekFirst())) {
            lows.removeFirst();
        }
        if (sample.equals(highs.peekFirst())) {
            highs.removeFirst();
        }
    }

    private double first(Deque<Sample> extremes) {
        return extremes.isEmpty() ? Double.NaN : extremes.getFirst().value(variable);
    }
}
