package org.solqc.series;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solqc.support.text.Decimals;

/**
 * One entry of a station's ledger. Internal.
 *
 * @param variables those affected; none stands for all, which only a shift may have
 * @param offset in the standard unit, added after the factor
 * @param shiftMinutes added to the stamps
 */
public record Correction(
        List<String> variables, Dates dates, Ramp factor, Ramp offset, Ramp shiftMinutes, String reason) {

    /**
     * A period on the clock of the raw data, in epoch milliseconds and as it is typed.
     *
     * @param to exclusive
     * @param toText empty if it has no end
     */
    public record Dates(long from, long to, String fromText, String toText) {
        public boolean hold(long time) {
            return time >= from && time < to;
        }

        public boolean overlap(Dates other) {
            return from < other.to && other.from < to;
        }

        @Override
        public String toString() {
            return toText.isEmpty() ? "from " + fromText : fromText + " to " + toText;
        }
    }

    /** A number that runs evenly from the start of a period to its end. */
    public record Ramp(double first, double last) {
        public static final Ramp ZERO = new Ramp(0, 0);
        public static final Ramp ONE = new Ramp(1, 1);

        public double at(long time, Dates dates) {
            return first + slope(dates) * (double) (time - dates.from());
        }

        /** The change in a millisecond. */
        public double slope(Dates dates) {
            return first == last ? 0 : (last - first) / (double) (dates.to() - dates.from());
        }

        Object plain() {
            return first == last ? first : List.of(first, last);
        }

        @Override
        public String toString() {
            return Decimals.exact(first) + (first == last ? "" : " to " + Decimals.exact(last));
        }
    }

    public boolean concerns(String variable) {
        return variables.isEmpty() || variables.contains(variable);
    }

    public boolean shifts() {
        return !shiftMinutes.equals(Ramp.ZERO);
    }

    /** Where a time on the raw clock belongs. */
    public long shifted(long time) {
        return time + Math.round(shiftMinutes.at(time, dates) * Step.MINUTE);
    }

    /** The reverse of {@link #shifted}. */
    public long unshifted(long time) {
        return time
                - Math.round(
                        shiftMinutes.at(time, dates) * Step.MINUTE / (1 + shiftMinutes.slope(dates) * Step.MINUTE));
    }

    /** With the keys that a station file has. */
    public Map<String, Object> entry() {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("variables", variables);
        entry.put("from", dates.fromText());
        entry.put("to", dates.toText());
        entry.put("factor", factor.equals(Ramp.ONE) ? "" : factor.plain());
        entry.put("offset", offset.equals(Ramp.ZERO) ? "" : offset.plain());
        entry.put("shift_minutes", shifts() ? shiftMinutes.plain() : "");
        entry.put("reason", reason);
        entry.values().removeIf(value -> value.equals("") || value.equals(List.of()));
        return entry;
    }

    /** The same, for this station alone, unless its name is empty. */
    public Map<String, Object> entryFor(String station) {
        Map<String, Object> entry =
                new LinkedHashMap<>(station.isEmpty() ? Map.of() : Map.of("stations", List.of(station)));
        entry.putAll(entry());
        return entry;
    }

    /** What it does, without its period. */
    public String action() {
        return (variables.isEmpty() ? "all values" : String.join(", ", variables))
                + (factor.equals(Ramp.ONE) ? "" : " times " + factor)
                + (offset.equals(Ramp.ZERO) ? "" : " plus " + offset)
                + (shifts() ? " moved by " + shiftMinutes + " minutes" : "");
    }

    @Override
    public String toString() {
        return action() + ", " + dates;
    }
}
