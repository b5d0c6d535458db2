package org.solqc.report.page;

import java.util.List;
import org.solqc.output.Json;
import org.solqc.support.text.Names;

/**
 * One axis of a plot.
 *
 * @param label with its unit
 * @param min NaN to follow the data
 * @param names for an axis of categories, the names at 0, 1, 2 and so on
 */
public record Axis(String label, Kind kind, double min, double max, List<String> names) {
    /** How its numbers are shown. A time is in epoch milliseconds. */
    public enum Kind {
        NUMBER,
        TIME,
        HOURS,
        YEARS,
        NAMES
    }

    public static Axis of(String label) {
        return of(label, Double.NaN, Double.NaN);
    }

    public static Axis of(String label, double min, double max) {
        return new Axis(label, Kind.NUMBER, min, max, List.of());
    }

    public static Axis time(String label) {
        return of(label).as(Kind.TIME);
    }

    public static Axis names(String label, List<String> names) {
        return new Axis(label, Kind.NAMES, -0.5, names.size() - 0.5, names);
    }

    public Axis as(Kind other) {
        return new Axis(label, other, min, max, names);
    }

    Json json() {
        return new Json()
                .put("label", label)
                .put("kind", Names.lower(kind.name()))
                .put("min", min)
                .put("max", max)
                .put("names", names);
    }
}
