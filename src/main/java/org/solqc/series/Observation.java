package org.solqc.series;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** One row that a program supplies: a time stamp and some values. Immutable. */
public final class Observation {
    private final Instant time;
    private final Map<String, Double> values;
    private final Map<String, String> texts;

    private Observation(Instant time, Map<String, Double> values, Map<String, String> texts) {
        this.texts = texts;
        this.time = time;
        this.values = values;
    }

    /** A row without values yet. */
    public static Observation at(Instant time) {
        return new Observation(time, Map.of(), Map.of());
    }

    /** This row with one more value. NaN stands for a missing value, as does leaving the variable out. */
    public Observation with(String variable, double value) {
        Map<String, Double> more = new LinkedHashMap<>(values);
        more.put(variable, value);
        return new Observation(time, Collections.unmodifiableMap(more), texts);
    }

    public Instant time() {
        return time;
    }

    public Map<String, Double> values() {
        return values;
    }

    /** This row with the text of a variable that the profile declares with {@code text: true}. */
    public Observation withText(String variable, String text) {
        Map<String, String> more = new LinkedHashMap<>(texts);
        more.put(variable, text);
        return new Observation(time, values, Collections.unmodifiableMap(more));
    }

    public Map<String, String> texts() {
        return texts;
    }
}
