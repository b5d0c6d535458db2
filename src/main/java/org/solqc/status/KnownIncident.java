package org.solqc.status;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.diagnosis.conclusion.Times;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.series.LoggedPeriod;
import org.solqc.series.OperatorLog;
import org.solqc.series.Quality;
import org.solqc.series.Step;

/** One fault of one station, with all that is remembered of it. Times are epoch milliseconds. */
final class KnownIncident {
    enum Stage {
        NEW,
        OPEN,
        ACKNOWLEDGED,
        CLOSED
    }

    final String id;
    final String station;
    final Instant firstReported;
    Stage stage = Stage.NEW;
    String kind = "";
    List<String> variables = List.of();
    LocalDate start = LocalDate.EPOCH;
    /** The last day on which it showed. */
    LocalDate last = LocalDate.EPOCH;

    String message = "";
    String remedy = "";
    /** What the rules wait for before they close it. */
    String awaits = "";

    String family = "";
    /** All the variables that it has ever been about. */
    final Set<String> involved = new LinkedHashSet<>();

    Map<String, Double> figures = Map.of();
    Showing.@Nullable WatchedLevel level;
    long began;
    Times lastShown = new Times(0, 0);
    /** How far the data reached when it closed. What shows before that has been told. */
    long closedAt;

    int returns;
    /** Whether it has been printed as new. */
    boolean told;

    KnownIncident(String id, String station, Instant firstReported) {
        this.id = id;
        this.station = station;
        this.firstReported = firstReported;
    }

    boolean isClosed() {
        return stage == Stage.CLOSED;
    }

    boolean sharesSensorWith(Showing showing) {
        return involved.isEmpty()
                ? showing.variables().isEmpty()
                : !Collections.disjoint(involved, showing.variables());
    }

    boolean isLike(Showing showing) {
        return family.equals(showing.family()) && sharesSensorWith(showing);
    }

    /** The time between its own and a showing's; 0 if they overlap. */
    long distanceTo(Showing showing) {
        return Math.max(0, Math.max(showing.from() - lastShown.end(), began - showing.to()));
    }

    /** Takes its name and words from the weightiest of these, and its variables from those that reach its last day. */
    void describeBy(List<Showing> showings, long recent) {
        showings.forEach(showing -> involved.addAll(showing.variables()));
        showings.stream()
                .filter(showing -> showing.to() >= lastShown.end() - recent)
                .max(Comparator.comparingDouble(Showing::weight))
                .ifPresent(lead -> {
                    kind = lead.kind();
                    family = lead.family();
                    message = lead.message();
                    remedy = lead.remedy();
                    figures = lead.figures();
                    variables = Stream.concat(
                                    Stream.of(lead),
                                    showings.stream().filter(showing -> showing.to() > lastShown.end() - Step.DAY))
                            .flatMap(showing -> showing.variables().stream())
                            .distinct()
                            .toList();
                });
        // The level from before the fault may lie outside the window by now, so the first one counts.
        showings.stream()
                .map(Showing::level)
                .filter(Objects::nonNull)
                .forEach(latest ->
                        level = level != null && level.gauge().equals(latest.gauge()) && level.right() != latest.wrong()
                                ? new Showing.WatchedLevel(latest.gauge(), level.right(), latest.wrong())
                                : latest);
    }

    /** Whether the operator's log takes in its latest showing, for all its variables, or for half of the components of one radiation fault. */
    boolean isCoveredBy(OperatorLog log) {
        long time = Math.max(lastShown.start(), lastShown.end() - Step.DAY);
        List<LoggedPeriod> entries = log.entries().stream()
                .filter(entry -> entry.from() < lastShown.end() && entry.to() > time)
                // That values are good can answer a diagnosis, but no silence and nothing that is yet to come.
                .filter(entry -> entry.verdict() != Quality.GOOD
                        || (entry.to() < Long.MAX_VALUE
                                && !kind.equals(Showing.SILENT)
                                && !kind.equals(Showing.UNREADABLE)))
                .toList();
        return variables.isEmpty()
                ? entries.stream().anyMatch(entry -> entry.variables().isEmpty())
                : (DayRows.COMPONENTS.containsAll(variables) ? 2 : 1)
                                * variables.stream()
                                        .filter(variable -> LoggedPeriod.lastAbout(variable, entries) != null)
                                        .count()
                        >= variables.size();
    }
}
