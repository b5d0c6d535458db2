package org.solqc.diagnosis.conclusion;

/** The time from one instant up to another, in epoch milliseconds. */
public record Times(long start, long end) {
    public long millis() {
        return end - start;
    }
}
