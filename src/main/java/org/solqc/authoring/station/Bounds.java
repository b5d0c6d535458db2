package org.solqc.authoring.station;

import java.util.List;
import org.solqc.support.text.Decimals;
import org.solqc.support.yaml.YamlValue;

/** Two numbers of an example, written as {@code [first, last]}. */
public record Bounds(double first, double last) {
    /** The same, or one number that stands for both. */
    public static Bounds of(YamlValue yaml) {
        List<YamlValue> both = oneOrTwo(yaml);
        return new Bounds(both.get(0).number(), both.get(both.size() - 1).number());
    }

    public static List<YamlValue> oneOrTwo(YamlValue yaml) {
        List<YamlValue> items = yaml.items();
        if (items.isEmpty() || items.size() > 2) {
            throw yaml.place().problem("one value or two are needed here. Write two like [10, 14].");
        }
        return items;
    }

    /** Two numbers with room between them. Unless they go round, as hours do, the lower comes first. */
    public static Bounds range(YamlValue yaml, boolean goesRound) {
        Bounds range = of(yaml);
        if (range.first == range.last || (range.first > range.last && !goesRound)) {
            throw yaml.place().problem("a range is needed here. Write it like [10, 14], with the lower number first.");
        }
        return range;
    }

    public boolean holds(double value) {
        return first <= last ? value >= first && value <= last : value >= first || value <= last;
    }

    /** The number so far along the line from the first to the last. */
    double at(double share) {
        return first == last ? first : first + share * (last - first);
    }

    @Override
    public String toString() {
        return Decimals.exact(first) + " to " + Decimals.exact(last);
    }
}
