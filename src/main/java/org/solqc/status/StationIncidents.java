package org.solqc.status;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.diagnosis.conclusion.Times;
import org.solqc.facts.Numbers;
import org.solqc.series.OperatorLog;
import org.solqc.series.Station;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;

/** One station's incidents through one morning: finds the incident that each showing belongs to, and asks the rules which have ended. */
final class StationIncidents {
    /** Closed incidents are forgotten so long after they have left the window. */
    private static final long KEPT = 250 * Step.DAY;

    /** The names and dates of one fault's diagnoses may differ by this. */
    private static final long SAME_ONSET = 2 * Step.DAY;

    final String name;
    final List<KnownIncident> all = new ArrayList<>();
    /** The latest stamp with a value, as it is shown; empty if there never was one. */
    String lastSeen = "";
    /** How far the data reached when it was last judged. */
    @Nullable
    Instant judgedUntil;
    /** Those that closed this morning, and are to be told. */
    final List<KnownIncident> justClosed = new ArrayList<>();

    private final Map<KnownIncident, List<Showing>> shown = new LinkedHashMap<>();
    private final Set<KnownIncident> born = new HashSet<>();
    private Times window = new Times(0, 0);
    private long sameWithin;
    private long lead;
    private long ownAfter;
    private double ownTimes;
    private double chronicReturns;

    StationIncidents(String name) {
        this.name = name;
    }

    /** Nothing can be learnt of its other incidents, so they stay as they are. */
    void cannotBeRead(Times days, String error, OperatorLog log) {
        window = days;
        Showing showing = Showing.plain(
                Showing.UNREADABLE,
                List.of(),
                new Times(days.end() - 1, days.end()),
                error,
                "Mend that. Until then the station is not checked.");
        KnownIncident incident =
                unclosed().filter(each -> each.isLike(showing)).findFirst().orElseGet(() -> open(showing));
        incident.lastShown = showing.times();
        incident.describeBy(List.of(showing), 0);
        date(incident, 0);
        unclosed()
                .forEach(each -> stage(each, each.stage == KnownIncident.Stage.ACKNOWLEDGED || each.isCoveredBy(log)));
    }

    /** With no evidence, as for a station without rows, nothing closes. */
    void update(Times days, List<Showing> showings, @Nullable MorningData evidence, Station station, Numbers numbers) {
        window = days;
        sameWithin = millis(numbers, "method.status.same_within_days");
        ownAfter = millis(numbers, "method.status.own_after_days");
        ownTimes = numbers.number("method.status.own_times_longest");
        chronicReturns = numbers.number("status.end.returns");
        lead = evidence == null
                ? station.meanTimeOffsetMillis()
                : evidence.inquiry().info.dayLeadMillis();
        long margin = evidence == null ? 0 : evidence.inquiry().info.step().millis() / 2;
        long reached = evidence == null ? Long.MIN_VALUE : evidence.silences().lastValues(List.of());
        unclosed()
                .filter(each -> each.kind.equals(Showing.UNREADABLE))
                .toList()
                .forEach(each -> close(each, days.end()));
        showings.stream()
                .sorted(Comparator.comparingLong(Showing::from))
                .forEach(showing ->
                        place(showing, showings, evidence, millis(numbers, "method.status.return_within_days")));
        shown.forEach((incident, own) -> {
            // Near the window's start a fault is seen only in part, so there its start stays.
            // So does that of a frozen sensor that is now a dead one, which is told by whole days.
            if (incident.began > (window.start() + window.end()) / 2
                    && (own.get(0).from() - incident.began > SAME_ONSET
                            || !own.get(0).isDiagnosed())) {
                incident.began = own.get(0).from();
            }
            date(incident, margin);
        });
        for (KnownIncident incident : unclosed().toList()) {
            if (evidence != null && incident.kind.equals(Showing.SILENT)) {
                // A variable's silence from before the window makes no gap in it.
                long end =
                        Math.max(incident.lastShown.end(), evidence.silences().lateStart(incident.variables));
                incident.lastShown = new Times(incident.lastShown.start(), end);
                date(incident, margin);
            }
            Optional<String> lacking = evidence == null ? Optional.of("") : evidence.lacking(incident, days.end());
            incident.awaits = incident.lastShown.end() < reached - SAME_ONSET ? lacking.orElse("") : "";
            if (lacking.isEmpty()) {
                close(incident, reached);
            } else {
                stage(incident, incident.isCoveredBy(station.log()));
            }
        }
        long news = judgedUntil == null
                ? Long.MAX_VALUE
                : judgedUntil.toEpochMilli() - millis(numbers, "method.status.news_days");
        justClosed.removeIf(each -> born.contains(each) && each.lastShown.end() < news);
        if (reached != Long.MIN_VALUE) {
            judgedUntil = Instant.ofEpochMilli(reached);
        }
        all.removeIf(each -> each.isClosed() && each.closedAt < window.start() - KEPT && !justClosed.contains(each));
    }

    private static long millis(Numbers numbers, String days) {
        return Math.round(numbers.number(days) * Step.DAY);
    }

    private Stream<KnownIncident> unclosed() {
        return all.stream().filter(each -> !each.isClosed());
    }

    private void place(Showing showing, List<Showing> others, @Nullable MorningData evidence, long returnWithin) {
        KnownIncident owner = unclosed()
                .filter(each -> belongs(showing, each, others) && !outlasts(showing, each, others))
                .min(Comparator.<KnownIncident>comparingLong(each -> each.distanceTo(showing))
                        .thenComparing(each -> !each.variables.equals(showing.variables()))
                        .thenComparingLong(each -> -each.began))
                .orElse(null);
        long distance = owner == null ? Long.MAX_VALUE : owner.distanceTo(showing);
        if (distance > 0 && (wasTold(showing) || (owner != null && showing.to() < owner.began - sameWithin))) {
            return;
        }
        if (owner != null
                && evidence != null
                && showing.from() >= owner.lastShown.end() + Step.HOUR
                && evidence.lacking(owner, showing.from()).isEmpty()) {
            if (distance > sameWithin) {
                close(owner, showing.from());
                owner = null;
            } else {
                owner.returns++;
            }
        }
        if (owner == null) {
            boolean standsOut = unclosed().anyMatch(each -> each.isLike(showing) && outlasts(showing, each, others));
            owner = open(showing);
            owner.returns = all.stream()
                    .filter(each -> !standsOut
                            && each.isClosed()
                            && each.isLike(showing)
                            && each.distanceTo(showing) <= returnWithin)
                    .mapToInt(each -> each.returns + 1)
                    .max()
                    .orElse(0);
        }
        take(owner, showing);
    }

    /** A fault that comes and goes is no longer news, and must not hide the time when it stays. */
    private boolean outlasts(Showing showing, KnownIncident incident, List<Showing> others) {
        return incident.returns >= chronicReturns
                && showing.from() > Math.max(incident.began, window.start()) + SAME_ONSET
                && (judgedUntil == null || showing.to() > judgedUntil.toEpochMilli())
                && showing.times().millis()
                        >= Math.max(ownAfter, Math.round(ownTimes * longestBefore(showing, incident, others)));
    }

    private static long longestBefore(Showing showing, KnownIncident incident, List<Showing> others) {
        return others.stream()
                .filter(other -> incident.isLike(other) && other.to() > incident.began && other.to() <= showing.from())
                .mapToLong(other -> other.times().millis())
                .max()
                .orElse(0);
    }

    private boolean wasTold(Showing showing) {
        return all.stream()
                .anyMatch(each -> each.isClosed()
                        && each.isLike(showing)
                        && showing.to() <= each.closedAt
                        && showing.to() >= each.began - sameWithin);
    }

    /** A fault that takes in more sensors is another one, unless it began with the first. */
    private boolean belongs(Showing showing, KnownIncident incident, List<Showing> others) {
        long slack =
                Math.max(SAME_ONSET, showing.isDiagnosed() ? showing.times().millis() / 4 : 0);
        if (incident.isLike(showing)) {
            return incident.variables.containsAll(showing.variables())
                    || (incident.distanceTo(showing) == 0 && incident.involved.containsAll(showing.variables()))
                    || Math.abs(showing.from() - Math.max(incident.began, window.start())) <= slack;
        }
        // Where a diagnosis has gone, and another stands in its place, it has only a new name.
        return showing.isDiagnosed()
                && !incident.kind.equals(Showing.SILENT)
                && incident.sharesSensorWith(showing)
                && incident.distanceTo(showing) == 0
                && Math.abs(showing.from() - incident.began) <= slack
                && others.stream().noneMatch(other -> incident.isLike(other) && incident.distanceTo(other) == 0);
    }

    private KnownIncident open(Showing showing) {
        Instant now = Instant.ofEpochMilli(window.end());
        String stem = name + "/" + TimeForm.dateOf(window.end()) + "/";
        KnownIncident incident = new KnownIncident(
                stem + (all.stream().filter(each -> each.id.startsWith(stem)).count() + 1), name, now);
        incident.began = showing.from();
        incident.lastShown = showing.times();
        all.add(incident);
        born.add(incident);
        return incident;
    }

    private void take(KnownIncident incident, Showing showing) {
        List<Showing> own = shown.computeIfAbsent(incident, key -> new ArrayList<>());
        // This morning's dates replace the last morning's, also if the fault now ends sooner.
        boolean refines = showing.to() > incident.lastShown.start()
                && own.stream().noneMatch(each -> each.times().equals(incident.lastShown));
        if (refines || showing.to() > incident.lastShown.end()) {
            incident.lastShown = showing.times();
        }
        own.add(showing);
        incident.began = Math.min(incident.began, showing.from());
        incident.describeBy(own, sameWithin);
    }

    private void date(KnownIncident incident, long margin) {
        incident.start = TimeForm.dateOf(incident.began + margin + lead);
        incident.last =
                Collections.max(List.of(incident.start, TimeForm.dateOf(incident.lastShown.end() - 1 - margin + lead)));
    }

    private void close(KnownIncident incident, long reached) {
        incident.stage = KnownIncident.Stage.CLOSED;
        incident.closedAt = reached;
        incident.awaits = "";
        justClosed.add(incident);
    }

    private static void stage(KnownIncident incident, boolean logged) {
        incident.stage = logged
                ? KnownIncident.Stage.ACKNOWLEDGED
                : incident.told ? KnownIncident.Stage.OPEN : KnownIncident.Stage.NEW;
        incident.told |= !logged;
    }
}
