package org.solqc.diagnosis.agreement;

import java.util.Map;
import java.util.TreeMap;

/** The times in which a shadow or a fault of the logger has been found, and which so tell nothing about the instruments. */
public final class SpoiltTimes {
    /** Ends by starts. No two overlap. */
    private final TreeMap<Long, Long> times = new TreeMap<>();

    public void add(long start, long end) {
        long from = start;
        long to = end;
        for (Map.Entry<Long, Long> other = times.floorEntry(to);
                other != null && other.getValue() >= from;
                other = times.floorEntry(to)) {
            from = Math.min(from, other.getKey());
            to = Math.max(to, other.getValue());
            times.remove(other.getKey());
        }
        times.put(from, to);
    }

    boolean overlap(long start, long end) {
        Map.Entry<Long, Long> before = times.isEmpty() ? null : times.lowerEntry(end);
        return before != null && before.getValue() > start;
    }
}
