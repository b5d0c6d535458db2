package org.solqc.input.reading;

import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solqc.input.time.TypedTime;
import org.solqc.series.LoggedPeriod;
import org.solqc.series.Quality;
import org.solqc.series.Station;
import org.solqc.series.Zones;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlValue;

/**
 * A period of the operator's log as the station file has it, before the zone of the data is known.
 *
 * @param stations the names of those that it is about; none stands for all that share the file
 */
public record LogPeriodText(
        List<String> stations,
        List<String> variables,
        YamlValue from,
        YamlValue to,
        String reason,
        Quality verdict,
        YamlValue entry) {
    public static LogPeriodText read(YamlValue yaml) {
        return read(yaml.with("stations", "variables", "from", "to", "verdict", "reason"), "no reason given");
    }

    /** Of an entry whose keys have been checked. */
    static LogPeriodText read(YamlValue yaml, String noReason) {
        String verdict = Names.lower(yaml.get("verdict").textOr("bad"));
        if (!verdict.matches("good|suspect|bad")) {
            throw yaml.get("verdict")
                    .place()
                    .problem(Names.quote(verdict) + " is not a verdict. Give good, suspect or bad.");
        }
        if (yaml.get("stations").isList() && yaml.get("stations").items().isEmpty()) {
            throw yaml.place().problem("'stations' is empty. Name some, or leave it out to mean all.");
        }
        return new LogPeriodText(
                yaml.get("stations").texts(),
                yaml.get("variables").texts(),
                yaml.get("from"),
                yaml.get("to"),
                yaml.get("reason").textOr(noReason),
                Names.constant(Quality.class, "verdict", verdict, yaml.place()),
                yaml);
    }

    /** The stations that some entries name, other than these, each in quotes. */
    public static List<String> strangersIn(List<LogPeriodText> log, Collection<String> known) {
        return log.stream()
                .flatMap(entry -> entry.stations.stream())
                .distinct()
                .filter(name -> !known.contains(name))
                .map(Names::quote)
                .toList();
    }

    public boolean isAbout(String station) {
        return stations.isEmpty() || stations.contains(station);
    }

    /** The period on the station's clock. A date as {@code to} includes that whole day. */
    public LoggedPeriod resolve(@Nullable ZoneId zone, Station station, Collection<String> knownVariables) {
        for (String variable : variables) {
            if (!knownVariables.contains(variable)) {
                throw entry.place()
                        .problem("unknown variable " + Names.quote(variable) + ". "
                                + Names.suggest(variable, knownVariables));
            }
        }
        ZoneId clock = Zones.ofDays(zone, station.position());
        long start = TypedTime.parse(from.text(), clock, from.place()).start();
        long end =
                to.isPresent() ? TypedTime.parse(to.text(), clock, to.place()).end() : Long.MAX_VALUE;
        if (end <= start) {
            throw to.place().problem("'to' is not after 'from'. Correct one of them.");
        }
        return new LoggedPeriod(variables, start, end, reason, verdict);
    }
}
