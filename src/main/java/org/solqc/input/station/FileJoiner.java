package org.solqc.input.station;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.input.columns.ColumnChoice;
import org.solqc.input.reading.CorrectionText;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.reading.LogPeriodText;
import org.solqc.input.reading.ReadingNotes;
import org.solqc.input.spool.SeriesClock;
import org.solqc.series.Column;
import org.solqc.series.Label;
import org.solqc.series.LoggedPeriod;
import org.solqc.series.NearbyZones;
import org.solqc.series.OperatorLog;
import org.solqc.series.Position;
import org.solqc.series.Station;
import org.solqc.series.TimeForm;
import org.solqc.series.Variables;
import org.solqc.series.Zones;
import org.solqc.support.text.Names;

/** Joins what the files of one series say about themselves, and refuses files that do not belong together. */
public final class FileJoiner {
    /** Degrees; a mast moved within its site is the same station. */
    private static final double SAME_PLACE = 0.05;

    private final List<FileReading> files;
    private final InputOptions given;
    private final InputOptions facts;
    private final ReadingNotes notes;

    /** Takes the files in order of time. */
    public FileJoiner(List<FileReading> files, InputOptions given, ReadingNotes notes) {
        this.files = files;
        this.given = given;
        this.notes = notes;
        InputOptions joined = given;
        for (FileReading file : files) {
            refuseStranger(file);
            joined = joined.over(file.declared);
        }
        this.facts = joined;
    }

    public static boolean differs(@Nullable Double one, @Nullable Double other) {
        return one != null && other != null && Math.abs(one - other) > SAME_PLACE;
    }

    private void refuseStranger(FileReading file) {
        FileReading placed = files.stream()
                .filter(other -> other.declared.lat != null)
                .findFirst()
                .orElse(file);
        FileReading numbered = files.stream()
                .filter(other -> other.format.equals(file.format) && !other.stationId.isEmpty())
                .findFirst()
                .orElse(file);
        boolean elsewhere =
                differs(file.declared.lat, placed.declared.lat) || differs(file.declared.lon, placed.declared.lon);
        if (elsewhere || (!file.stationId.isEmpty() && !file.stationId.equals(numbered.stationId))) {
            throw file.at(0)
                    .problem(
                            "is of another station than " + (elsewhere ? placed : numbered).name
                                    + ". The files of one run must be of one station: run each on its own, or use 'solqc network'.");
        }
        if (file.rows > 1 && files.get(0).rows > 1 && file.clock.onlyMidnights != files.get(0).clock.onlyMidnights) {
            throw file.at(0)
                    .problem("has another resolution than " + files.get(0).name
                            + ": one has dates and the other times of day. Run each on its own.");
        }
        if (given.label == null && file.declared.label != null && labelled().declared.label != file.declared.label) {
            throw file.at(0)
                    .problem("stamps the " + file.declared.label + " of each interval, and " + labelled().name + " the "
                            + labelled().declared.label + ". Run each on its own.");
        }
    }

    private FileReading labelled() {
        return files.stream()
                .filter(file -> file.declared.label != null)
                .findFirst()
                .orElseThrow();
    }

    public List<Column> columns() {
        Map<String, Column> columns = new TreeMap<>(ColumnChoice.outputOrder());
        for (FileReading file : files) {
            for (Column column : file.columns) {
                Column first = columns.putIfAbsent(column.variable(), column);
                if (first != null && !first.unit().equals(column.unit())) {
                    file.warn(
                            0,
                            column.variable() + " is in " + column.unit() + " here, and was converted to the "
                                    + first.unit() + " of the first file.");
                }
            }
        }
        given.units.forEach((variable, unit) -> {
            if (!columns.containsKey(variable) && !Variables.KNOWN.contains(variable) && given.reads(variable)) {
                throw unit.place()
                        .problem("the data has no variable " + Names.quote(variable) + ". "
                                + Names.suggest(variable, columns.keySet()));
            }
        });
        if (columns.size() > Variables.MOST) {
            throw files.get(0)
                    .at(0)
                    .problem("the files have more than " + Variables.MOST
                            + " variables between them, which is the limit. Name fewer columns.");
        }
        return List.copyOf(columns.values());
    }

    public Station station(@Nullable ZoneId zone, Set<String> variables) {
        Place place = files.get(0).at(0);
        if (facts.lat != null && facts.lon != null) {
            facts.lon = facts.lon > 180 && facts.lon <= 360 ? facts.lon - 360 : facts.lon;
            Position.of(facts.lat, facts.lon, place);
        } else if (given.lat == null && given.lon == null) {
            facts.lat = null;
            facts.lon = null;
        }
        if (facts.alt != null && !(facts.alt >= -500 && facts.alt <= 9000)) {
            facts.alt = null;
        }
        warnOfEntriesForUnknownStations("The operator_log", facts.log);
        warnOfEntriesForUnknownStations(
                "The list of corrections",
                facts.ledger.stream().map(CorrectionText::period).toList());
        return withLog(facts, zone, variables);
    }

    /** A station that is run by itself, without its name, would lose its verdicts in silence. */
    private void warnOfEntriesForUnknownStations(String list, List<LogPeriodText> entries) {
        String name = facts.station().name();
        List<String> others = LogPeriodText.strangersIn(entries, List.of(name));
        if (!facts.inNetwork
                && !others.isEmpty()
                && entries.stream().noneMatch(entry -> entry.stations().contains(name))) {
            notes.warn(list + " has entries for " + Names.some(others) + ", which were not used, because "
                    + (name.isEmpty() ? "this station has no name" : "this station is " + Names.quote(name))
                    + ". If some are meant for it, give it that name with --name.");
        }
    }

    /** The station of some options, with its log and ledger on the given clock unless the options have a zone. */
    public static Station withLog(InputOptions options, @Nullable ZoneId dataZone, Set<String> variables) {
        Station station = options.station();
        Set<String> known = new LinkedHashSet<>(Variables.KNOWN);
        known.addAll(variables);
        ZoneId clock = options.zone != null ? options.zone : dataZone;
        List<LoggedPeriod> log = options.log.stream()
                .filter(entry -> entry.isAbout(station.name()))
                .map(entry -> entry.resolve(clock, station, known))
                .toList();
        return station.with(new OperatorLog(log), CorrectionText.resolve(options.ledger, clock, station, known));
    }

    public SeriesClock clocking() {
        TimeForm form = files.stream()
                .map(file -> file.clock.finestForm)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        boolean midnights = files.stream().allMatch(file -> file.clock.onlyMidnights);
        ZoneId zone = files.stream()
                .map(file -> file.clock.zone())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        SeriesClock clocking = new SeriesClock(
                form, midnights, zone, facts.label == null ? Label.START : facts.label, facts.step, facts.exactStamps);
        if (clocking.isCalendar()) {
            if (form != TimeForm.INSTANT && given.label != null && given.label != Label.START) {
                notes.warn(
                        "--label " + given.label
                                + " does not apply to bare dates: each row was taken as the day, month or year that it names. If a date ends its interval, write it with the time 00:00.");
            }
            return clocking;
        }
        for (FileReading file : files) {
            if (file.clock.zonelessLine > 0 || file.clock.zone() == null) {
                notes.need(
                        "tz",
                        file.at(file.clock.zonelessLine)
                                .problem("the times have no zone, and solqc does not guess one. Give --tz, such as "
                                        + NearbyZones.examples(
                                                facts.lat == null || facts.lon == null
                                                        ? null
                                                        : new Position(facts.lat, facts.lon),
                                                Instant.ofEpochMilli(file.clock.earliest))
                                        + "."));
            }
            noteZone(file);
            if (file.clock.contradicted && given.zone != null) {
                notes.assume("The stamps carry their own offset from UTC, which was used in place of "
                        + Zones.name(given.zone) + ".");
            }
        }
        if (facts.label == null) {
            notes.assume("Each stamp was taken as the start of its interval. If not, give --label.");
        }
        return clocking;
    }

    private void noteZone(FileReading file) {
        ZoneId own = file.declared.zone;
        if (own == null || !file.clock.usesZone) {
            return;
        }
        if (given.zone == null) {
            Zones.winterTimeOf(own)
                    .ifPresent(winter -> notes.assume("The file's " + own
                            + " was taken to follow daylight saving. If its clock keeps winter time all year, give --tz "
                            + Zones.name(winter) + "."));
        } else if (Zones.offsetMillis(own, file.clock.earliest)
                != Zones.offsetMillis(given.zone, file.clock.earliest)) {
            notes.warn("The stamps were read in " + Zones.name(given.zone)
                    + ", as was asked, although the file or its network has them in " + Zones.name(own)
                    + ". If that is right, leave out --tz.");
        }
    }
}
