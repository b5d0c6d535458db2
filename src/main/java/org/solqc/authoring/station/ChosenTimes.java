package org.solqc.authoring.station;

import java.time.ZoneOffset;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import org.solqc.input.time.TypedTime;
import org.solqc.series.Position;
import org.solqc.series.Step;
import org.solqc.solar.Sun;
import org.solqc.support.yaml.YamlValue;

/** The times that a change or an expectation is about. Dates and hours are in mean solar time. */
public record ChosenTimes(long from, long to, LongPredicate within) {
    public static final List<String> KEYS = List.of("from", "to", "hours", "azimuth", "elevation");

    /** Without dates it runs from {@code start} to {@code end}. */
    public static ChosenTimes of(YamlValue yaml, Position position, Sun sun, long start, long end) {
        long lead = position.meanTimeOffsetMillis();
        ZoneOffset clock = ZoneOffset.ofTotalSeconds((int) (lead / 1000));
        return new ChosenTimes(
                yaml.find("from")
                        .map(time -> TypedTime.parse(time.text(), clock, time.place())
                                .start())
                        .orElse(start),
                yaml.find("to")
                        .map(time -> TypedTime.parse(time.text(), clock, time.place())
                                .end())
                        .orElse(end),
                where(yaml.get("hours"), true, time -> Math.floorMod(time + lead, Step.DAY) / (double) Step.HOUR)
                        .and(where(yaml.get("azimuth"), true, sun::azimuth))
                        .and(where(yaml.get("elevation"), false, sun::elevation)));
    }

    private static LongPredicate where(YamlValue yaml, boolean goesRound, LongToDoubleFunction measure) {
        if (!yaml.isPresent()) {
            return time -> true;
        }
        Bounds range = Bounds.range(yaml, goesRound);
        return time -> range.holds(measure.applyAsDouble(time));
    }

    public boolean holds(long time) {
        return time >= from && time < to && within.test(time);
    }

    /** From 0 at its start to 1 at its end. */
    double progress(long time) {
        return (double) (time - from) / (to - from);
    }
}
