package org.solqc.status;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solqc.diagnosis.conclusion.Times;

/**
 * One unbroken time in which a fault shows.
 *
 * @param weight which of an incident's showings names it
 */
record Showing(
        String kind,
        String family,
        List<String> variables,
        Times times,
        String message,
        String remedy,
        Map<String, Double> figures,
        double weight,
        @Nullable WatchedLevel level) {
    static final String SILENT = "silent";
    static final String UNREADABLE = "unreadable";

    /** What a gauge shows without the fault, and with it. */
    record WatchedLevel(String gauge, double right, double wrong) {}

    /** One that is no diagnosis. Of several, the latest names the incident. */
    static Showing plain(String kind, List<String> variables, Times times, String message, String remedy) {
        return new Showing(kind, kind, variables, times, message, remedy, Map.of(), (double) times.end(), null);
    }

    long from() {
        return times.start();
    }

    long to() {
        return times.end();
    }

    boolean isDiagnosed() {
        return !kind.equals(SILENT) && !kind.equals(UNREADABLE);
    }
}
