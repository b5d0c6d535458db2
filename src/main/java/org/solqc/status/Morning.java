package org.solqc.status;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solqc.diagnosis.conclusion.Days;
import org.solqc.report.page.Page;
import org.solqc.run.DiagnosisText;
import org.solqc.support.text.Names;

/** What one run has to tell, for a terminal and as a page. */
public final class Morning {
    private final Instant now;
    private final int stations;
    private final Map<KnownIncident.Stage, List<KnownIncident>> byStage = new EnumMap<>(KnownIncident.Stage.class);

    Morning(Instant now, List<StationIncidents> all) {
        this.now = now;
        this.stations = all.size();
        for (KnownIncident.Stage stage : KnownIncident.Stage.values()) {
            byStage.put(
                    stage,
                    all.stream()
                            .flatMap(station ->
                                    (stage == KnownIncident.Stage.CLOSED ? station.justClosed : station.all).stream())
                            .filter(incident -> incident.stage == stage)
                            .sorted(Comparator.<KnownIncident, LocalDate>comparing(incident -> incident.start)
                                    .reversed())
                            .toList());
        }
    }

    private List<KnownIncident> at(KnownIncident.Stage stage) {
        return byStage.getOrDefault(stage, List.of());
    }

    public boolean hasNew() {
        return !at(KnownIncident.Stage.NEW).isEmpty();
    }

    /** Whether anything is going on that the operator's log does not cover. */
    public boolean hasOpen() {
        return hasNew() || !at(KnownIncident.Stage.OPEN).isEmpty();
    }

    public boolean hasNews() {
        return hasNew() || !at(KnownIncident.Stage.CLOSED).isEmpty();
    }

    private String headline() {
        String counts = byStage.entrySet().stream()
                .filter(stage -> !stage.getValue().isEmpty())
                .map(stage -> stage.getValue().size() + " "
                        + Names.lower(stage.getKey().name()))
                .collect(Collectors.joining(", "));
        return Names.count(stations, "station") + " at " + now + ": " + (counts.isEmpty() ? "no incident" : counts)
                + ".";
    }

    private static String heading(KnownIncident.Stage stage) {
        return switch (stage) {
            case NEW -> "New";
            case OPEN -> "Still open";
            case ACKNOWLEDGED -> "In the operator's log";
            case CLOSED -> "Just closed";
        };
    }

    private static String label(KnownIncident incident) {
        return Names.printable(incident.station) + ": " + incident.kind
                + (incident.variables.isEmpty() ? "" : " (" + String.join(", ", incident.variables) + ")")
                + (!incident.isClosed()
                        ? ", since " + incident.start
                        : ", " + DiagnosisText.period(new Days(incident.start, incident.last)));
    }

    private static String waiting(KnownIncident incident) {
        return ((incident.returns > 1 && !incident.isClosed() ? "It comes and goes. " : "")
                        + (incident.awaits.isEmpty()
                                ? ""
                                : "It last showed on " + incident.last + ". To close, it needs " + incident.awaits
                                        + "."))
                .strip();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(headline() + "\n");
        for (KnownIncident.Stage stage :
                List.of(KnownIncident.Stage.NEW, KnownIncident.Stage.OPEN, KnownIncident.Stage.CLOSED)) {
            text.append(at(stage).isEmpty() ? "" : "\n" + heading(stage) + "\n");
            for (KnownIncident incident : at(stage)) {
                text.append("  " + label(incident) + "\n");
                Stream.of(incident.message, stage == KnownIncident.Stage.NEW ? incident.remedy : "", waiting(incident))
                        .flatMap(String::lines)
                        .forEach(line -> text.append("    " + line + "\n"));
            }
        }
        return text.toString();
    }

    /** The incidents, to which the grid is yet to be added. */
    Page page() {
        Page page = new Page("Network status", headline());
        byStage.forEach((stage, incidents) -> {
            if (!incidents.isEmpty()) {
                page.section(heading(stage));
            }
            String tone =
                    stage == KnownIncident.Stage.NEW ? "bad" : stage == KnownIncident.Stage.OPEN ? "suspect" : "good";
            incidents.forEach(incident -> page.card(
                    tone,
                    "",
                    label(incident),
                    incident.message + (incident.isClosed() ? "" : " " + incident.remedy + " " + waiting(incident))));
        });
        return page;
    }
}
