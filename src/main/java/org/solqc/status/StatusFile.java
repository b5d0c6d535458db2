package org.solqc.status;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.solqc.diagnosis.conclusion.Times;
import org.solqc.error.FileProblems;
import org.solqc.error.SolqcException;
import org.solqc.output.Json;
import org.solqc.support.text.Names;

/** {@code status.json}, which lists the incidents and is what the next run remembers. */
final class StatusFile {
    private static final int FORMAT_VERSION = 1;

    final Map<String, StationIncidents> stations = new TreeMap<>();
    Instant now = Instant.MIN;

    /** A file that is not there is a first run's. */
    StatusFile(Path file) {
        if (!Files.exists(file)) {
            return;
        }
        try {
            JsonNode root = new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(Files.readAllBytes(file));
            if (number(root, "format_version") > FORMAT_VERSION) {
                throw new SolqcException(
                        file.toString(), 0, "was written by a later solqc. Upgrade solqc, or give another folder.");
            }
            now = Instant.parse(text(root, "now"));
            for (JsonNode node : list(root, "stations")) {
                StationIncidents station = station(text(node, "name"));
                station.lastSeen = node.path("last_seen").asText("");
                station.judgedUntil =
                        node.hasNonNull("judged_until") ? Instant.parse(text(node, "judged_until")) : null;
            }
            for (JsonNode node : list(root, "incidents")) {
                station(text(node, "station")).all.add(incident(node));
            }
        } catch (JsonProcessingException e) {
            throw damaged(file, e.getLocation() == null ? 0 : e.getLocation().getLineNr(), "it is not whole JSON");
        } catch (IllegalArgumentException | DateTimeException e) {
            throw damaged(file, 0, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw FileProblems.unreadable(file.toString(), e);
        }
    }

    private static SolqcException damaged(Path file, long line, String why) {
        return new SolqcException(
                file.toString(),
                line,
                "is damaged (" + why
                        + "), and was left as it is. Put back a copy, or delete it; then all that is still going on is told as new.");
    }

    synchronized StationIncidents station(String name) {
        return stations.computeIfAbsent(name, StationIncidents::new);
    }

    private static JsonNode field(JsonNode node, String key, Predicate<JsonNode> isRight) {
        if (!isRight.test(node.path(key))) {
            throw new IllegalArgumentException("'" + key + "' is missing or wrong");
        }
        return node.path(key);
    }

    private static String text(JsonNode node, String key) {
        return field(node, key, JsonNode::isTextual).asText();
    }

    private static double number(JsonNode node, String key) {
        return field(node, key, JsonNode::isNumber).asDouble();
    }

    private static long time(JsonNode node, String key) {
        return Instant.parse(text(node, key)).toEpochMilli();
    }

    private static JsonNode list(JsonNode node, String key) {
        return field(node, key, JsonNode::isArray);
    }

    private static List<String> texts(JsonNode node, String key) {
        return list(node, key).valueStream().map(JsonNode::asText).toList();
    }

    private static KnownIncident incident(JsonNode node) {
        KnownIncident incident =
                new KnownIncident(text(node, "id"), text(node, "station"), Instant.parse(text(node, "first_reported")));
        incident.stage = Arrays.stream(KnownIncident.Stage.values())
                .filter(stage -> Names.lower(stage.name()).equals(text(node, "state")))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'state' is wrong"));
        incident.kind = text(node, "kind");
        incident.variables = texts(node, "variables");
        incident.start = LocalDate.parse(text(node, "start"));
        incident.message = text(node, "message");
        incident.remedy = text(node, "remedy");
        JsonNode memory = field(node, "memory", JsonNode::isObject);
        incident.last = LocalDate.parse(text(memory, "last_day"));
        incident.family = text(memory, "family");
        incident.involved.addAll(texts(memory, "involved"));
        incident.began = time(memory, "began");
        incident.lastShown = new Times(time(memory, "shown_from"), time(memory, "shown_to"));
        incident.closedAt = incident.isClosed() ? time(memory, "closed_at") : 0;
        incident.returns = (int) number(memory, "returns");
        incident.told = field(memory, "told", JsonNode::isBoolean).asBoolean();
        incident.figures = new LinkedHashMap<>();
        memory.path("figures").forEachEntry((name, value) -> incident.figures.put(name, value.asDouble(Double.NaN)));
        if (memory.hasNonNull("level")) {
            JsonNode level = memory.get("level");
            incident.level =
                    new Showing.WatchedLevel(text(level, "gauge"), number(level, "right"), number(level, "wrong"));
        }
        return incident;
    }

    /** The incidents of a station that has left the network stay, in case it comes back. */
    String toJson(List<StationIncidents> listed) {
        return new Json()
                .put("format_version", FORMAT_VERSION)
                .put("now", now)
                .put(
                        "stations",
                        listed.stream()
                                .map(station -> new Json()
                                        .put("name", station.name)
                                        .put("last_seen", station.lastSeen.isEmpty() ? null : station.lastSeen)
                                        .put("judged_until", station.judgedUntil))
                                .toList())
                .put(
                        "incidents",
                        stations.values().stream()
                                .flatMap(station -> station.all.stream())
                                .map(StatusFile::json)
                                .toList())
                .toString();
    }

    private static Json json(KnownIncident incident) {
        Showing.WatchedLevel level = incident.level;
        return new Json()
                .put("id", incident.id)
                .put("station", incident.station)
                .put("kind", incident.kind)
                .put("variables", incident.variables)
                .put("state", Names.lower(incident.stage.name()))
                .put("start", incident.start)
                .put("end", incident.isClosed() ? incident.last : null)
                .put("first_reported", incident.firstReported)
                .put("message", incident.message)
                .put("remedy", incident.remedy)
                .put(
                        "memory",
                        new Json()
                                .put("last_day", incident.last)
                                .put("family", incident.family)
                                .put("involved", incident.involved)
                                .put("began", Instant.ofEpochMilli(incident.began))
                                .put("shown_from", Instant.ofEpochMilli(incident.lastShown.start()))
                                .put("shown_to", Instant.ofEpochMilli(incident.lastShown.end()))
                                .put("closed_at", incident.isClosed() ? Instant.ofEpochMilli(incident.closedAt) : null)
                                .put("returns", incident.returns)
                                .put("told", incident.told)
                                .put("figures", incident.figures)
                                .put(
                                        "level",
                                        level == null
                                                ? null
                                                : new Json()
                                                        .put("gauge", level.gauge())
                                                        .put("right", level.right())
                                                        .put("wrong", level.wrong())));
    }
}
