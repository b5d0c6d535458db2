package org.solqc.diagnosis.conclusion;

import java.time.LocalDate;

/** The station's days from one to another, both included. */
public record Days(LocalDate first, LocalDate last) {
    public boolean hold(LocalDate date) {
        return !date.isBefore(first) && !date.isAfter(last);
    }

    public long count() {
        return last.toEpochDay() - first.toEpochDay() + 1;
    }

    /** How many days they have in common, or less than none by how many lie between them. */
    public long sharedWith(Days other) {
        return Math.min(last.toEpochDay(), other.last.toEpochDay())
                - Math.max(first.toEpochDay(), other.first.toEpochDay())
                + 1;
    }
}
