package org.solqc.network;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solqc.diagnosis.conclusion.Conclusion;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.facts.Numbers;
import org.solqc.series.Quality;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.solar.Sun;

/** The worst state of each of a station's days, and how many of its blanks are only the night's. */
public final class DayStates implements Consumer<JudgedRow> {
    /** The sun is asked about absent rows in slices of at least this. */
    private static final long SLICE = 10 * Step.MINUTE;

    /** Each is worse than the one before. */
    public enum State {
        GOOD,
        GAPS,
        SUSPECT,
        BAD,
        SILENT
    }

    private final SeriesInfo info;
    private final @Nullable Sun sun;
    private final Numbers numbers;
    private final double nightToa;
    private final NavigableMap<Long, DaySeconds> days = new TreeMap<>();
    private final long[] values;
    private final long[] nightValues;
    private long nightRows;
    private double absentNightRows;
    private long reached = Long.MIN_VALUE;
    private long lastSeen = Long.MIN_VALUE;
    private long date = Long.MIN_VALUE;
    private DaySeconds day = new DaySeconds(0);

    /** Seconds by variable: with a value by day, with a suspect or bad one, and with a bad one. */
    private static final class DaySeconds {
        final float[] measured;
        final float[] doubted;
        final float[] bad;
        double daylight;

        DaySeconds(int variables) {
            measured = new float[variables];
            doubted = new float[variables];
            bad = new float[variables];
        }
    }

    /** What is left once the rows have been seen. Days are counted from 1970, and one without values has no entry. */
    public record Outline(NavigableMap<Long, State> days, String lastSeen, long blankNights) {
        static final Outline NONE = new Outline(Collections.emptyNavigableMap(), "", 0);
    }

    DayStates(CheckPlan plan) {
        info = plan.info();
        sun = info.step().isSubDaily() ? plan.sun() : null;
        numbers = plan.numbers();
        nightToa = numbers.number("method.overview.night_toa");
        values = new long[info.columns().size()];
        nightValues = new long[values.length];
    }

    @Override
    public void accept(JudgedRow row) {
        Sample sample = row.sample();
        countAbsentUpTo(sample.start());
        reached = sample.end();
        if (info.dayOf(sample) != date) {
            date = info.dayOf(sample);
            day = days.computeIfAbsent(date, key -> new DaySeconds(values.length));
        }
        boolean night = sun != null && row.toa() < nightToa;
        float seconds = (float) sample.seconds();
        nightRows += night ? 1 : 0;
        day.daylight += night ? 0 : seconds;
        for (int i = 0; i < values.length; i++) {
            Quality quality = row.verdict().quality(i);
            if (quality != Quality.MISSING) {
                lastSeen = sample.inputStamp();
                values[i]++;
                nightValues[i] += night ? 1 : 0;
                day.measured[i] += night ? Float.MIN_NORMAL : seconds;
                day.doubted[i] += quality == Quality.SUSPECT || quality == Quality.BAD ? seconds : 0;
                day.bad[i] += quality == Quality.BAD ? seconds : 0;
            }
        }
    }

    private void countAbsentUpTo(long end) {
        long slice = Math.max(SLICE, info.step().millis());
        for (long from = reached; sun != null && reached != Long.MIN_VALUE && from < end; from += slice) {
            long to = Math.min(end, from + slice);
            if (sun.over(from, to).toa() < nightToa) {
                absentNightRows += (double) (to - from) / (double) info.step().millis();
            } else {
                days.computeIfAbsent(dayAt((from + to) / 2), key -> new DaySeconds(values.length)).daylight +=
                        (double) (to - from) / 1000;
            }
        }
    }

    private long dayAt(long time) {
        return Math.floorDiv(time + info.dayLeadMillis(), Step.DAY);
    }

    Outline outline(List<Conclusion> conclusions) {
        NavigableMap<Long, State> states = new TreeMap<>();
        days.forEach((number, each) -> states.put(number, stateOf(each)));
        states.values().removeIf(State.SILENT::equals);
        // A step or a wrong clock flags no row, and yet spoils its days.
        long margin = info.step().millis() / 2;
        conclusions.stream()
                .filter(Conclusion::isSerious)
                .flatMap(each -> each.faultyPeriods().stream())
                .filter(times -> times.end() - times.start() >= Step.DAY)
                .forEach(times -> states.subMap(
                                dayAt(times.start() + margin),
                                dayAt(Math.max(times.start() + margin, times.end() - margin)) + 1)
                        .replaceAll((number, state) -> Collections.max(List.of(state, State.SUSPECT))));
        long blankNights = IntStream.range(0, values.length)
                .filter(i -> values[i] > 0)
                .mapToLong(this::blankNights)
                .sum();
        return new Outline(states, states.isEmpty() ? "" : info.timeForm().format(lastSeen), blankNights);
    }

    /** Where nights are usually there, those of an outage are trouble like its days. */
    private long blankNights(int variable) {
        double all = nightRows + absentNightRows;
        return 3 * nightValues[variable] < all
                ? Math.round(all) - nightValues[variable]
                : info.columns().get(variable).followsSun() ? nightRows - nightValues[variable] : 0;
    }

    private State stateOf(DaySeconds one) {
        double least = 60 * numbers.number("method.overview.min_minutes");
        Predicate<IntPredicate> any = test ->
                IntStream.range(0, values.length).filter(i -> values[i] > 0).anyMatch(test);
        if (!any.test(i -> one.measured[i] > 0)) {
            return State.SILENT;
        }
        if (any.test(i -> one.doubted[i] >= least)) {
            return any.test(i -> one.bad[i] >= least) ? State.BAD : State.SUSPECT;
        }
        double enough = one.daylight * numbers.number("method.overview.min_coverage");
        return any.test(i -> one.measured[i] < enough) ? State.GAPS : State.GOOD;
    }
}
