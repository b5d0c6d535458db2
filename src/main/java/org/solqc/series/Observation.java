package org.solqc.series;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** One row that a program supplies: a time stamp and some values. Immutable. */
public final class Observation {
    private final Instant time;
    private final Map<String, Double> values;

    private Observation(Instant time, Map<String, Double> values) {
        this.time = time;
        this.values = values;
    }

    /** A row without values yet. */
    public static Observation at(Instant time) {
        return new Observation(time, Map.of());
    }

    /** This row with one more value. NaN stands for a missing value, as does leaving the variable out. */
    public Observation with(String variable, double value) {
        Map<String, Double> more = new LinkedHashMap<>(values);
        more.put(variable, value);
        return new Observation(time, Collections.unmodifiableMap(more));
    }

    public Instant time() {
        return time;
    }

    public Map<String, Double> values() {
        return values;
    }
}
