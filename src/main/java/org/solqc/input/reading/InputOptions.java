package org.solqc.input.reading;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.input.time.DateFormat;
import org.solqc.input.time.TimeRole;
import org.solqc.series.Horizon;
import org.solqc.series.Label;
import org.solqc.series.OperatorLog;
import org.solqc.series.Plane;
import org.solqc.series.Position;
import org.solqc.series.Station;
import org.solqc.series.Step;
import org.solqc.series.Unit;
import org.solqc.series.UnitSpellings;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;

/** What options, a station file or a format say about the input; null where they are silent. */
public final class InputOptions {
    @Nullable
    public String name;

    @Nullable
    public Double lat;

    @Nullable
    public Double lon;

    @Nullable
    public Double alt;

    @Nullable
    public ZoneId zone;

    @Nullable
    public Label label;

    @Nullable
    public Step step;

    @Nullable
    public Format format;

    @Nullable
    public DateFormat dateFormat;

    public boolean ignoreSourceFlags;

    /** Whether stamps that lie a little off the step are meant so, and are not to be put on it. */
    public boolean exactStamps;
    /** How long after its stamp a value holds, where the file says so. */
    public long valuesAfterStampMillis;

    /** The station file that they come from; of several, the one that overrides the others. */
    public @Nullable Path stationFile;

    /** Whether a network file has named the station. */
    public boolean inNetwork;

    /** Whether other stations of that network have the same {@link #stationFile}, or get it when they are added. */
    public boolean sharesStationFile;

    /** The one sheet of a workbook to read. */
    public @Nullable String sheet;

    public @Nullable Character decimalMark;
    /** The date format as it was typed. */
    public @Nullable String dateFormatText;

    /** Told of each file that a format finds beside the data, and reads. */
    public @Nullable Consumer<Path> onSideFile;

    /** What holds where both these options and the file itself are silent. */
    public @Nullable InputOptions fallback;

    public @Nullable Horizon horizon;

    /** Only rows in this time are read. */
    public @Nullable ReadingWindow window;
    /** Whether the dni column holds the beam on a level surface. */
    public @Nullable Boolean levelBeam;

    public final Map<String, Plane> sensors = new LinkedHashMap<>();
    public final Map<String, Double> uncertainties = new LinkedHashMap<>();
    public final List<ReferenceSource> references = new ArrayList<>();

    /** The one variable to read; empty for all. */
    public String only = "";

    public final Map<String, Named> columns = new LinkedHashMap<>();
    public final Map<String, GivenUnit> units = new LinkedHashMap<>();

    /** Only rows that have this value under this header are read. */
    public final Map<String, String> where = new LinkedHashMap<>();

    /** More headers by which to know each variable. */
    public final Map<String, List<String>> headers = new LinkedHashMap<>();

    /** The variables whose numbers a format multiplies, after which the factor in a stated unit no longer holds. */
    public final Set<String> scaled = new HashSet<>();

    public final Map<String, Unit> unitSpellings = new LinkedHashMap<>();
    public final List<String> missing = new ArrayList<>();
    public final List<LogPeriodText> log = new ArrayList<>();
    public final List<CorrectionText> ledger = new ArrayList<>();

    /** The station and format files behind these options. */
    public final List<Path> files = new ArrayList<>();

    /** A header as the user named it; empty to drop the variable. */
    public record Named(String header, Place place) {}

    public record GivenUnit(Unit unit, Place place) {}

    public void setColumn(String variable, String header, Place place) {
        columns.put(canonical(variable, place), new Named(header.strip(), place));
    }

    public void setFormat(Format newFormat) {
        format = newFormat;
        newFormat.file().ifPresent(files::add);
    }

    public void setDateFormat(String text, Place place) {
        dateFormat = DateFormat.parse(text, place);
        dateFormatText = text;
    }

    public void setDecimalMark(String text, Place place) {
        decimalMark = switch (Names.lower(text.strip())) {
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw place.problem(Names.quote(text) + " is not a decimal mark. Give point or comma.");
        };
    }

    public void setUnit(String variable, String unit, Place place) {
        String name = canonical(variable, place);
        units.put(name, new GivenUnit(UnitSpellings.parse(unit, name, place), place));
    }

    private static String canonical(String variable, Place place) {
        String lower = Names.lower(Variables.checkName(variable.strip(), place));
        return Variables.KNOWN.contains(lower) || TimeRole.isRole(lower) ? lower : variable.strip();
    }

    /** These options, with the gaps filled from weaker ones. */
    public InputOptions over(InputOptions weaker) {
        InputOptions both = new InputOptions();
        both.name = either(name, weaker.name);
        both.lat = either(lat, weaker.lat);
        both.lon = either(lon, weaker.lon);
        both.alt = either(alt, weaker.alt);
        both.zone = either(zone, weaker.zone);
        both.label = either(label, weaker.label);
        both.step = either(step, weaker.step);
        both.format = either(format, weaker.format);
        both.dateFormat = either(dateFormat, weaker.dateFormat);
        both.dateFormatText = either(dateFormatText, weaker.dateFormatText);
        both.onSideFile = either(onSideFile, weaker.onSideFile);
        both.fallback = either(fallback, weaker.fallback);
        both.stationFile = either(stationFile, weaker.stationFile);
        both.inNetwork = inNetwork || weaker.inNetwork;
        both.sharesStationFile = sharesStationFile || weaker.sharesStationFile;
        both.sheet = either(sheet, weaker.sheet);
        both.decimalMark = either(decimalMark, weaker.decimalMark);
        both.exactStamps = exactStamps || weaker.exactStamps;
        both.valuesAfterStampMillis =
                valuesAfterStampMillis == 0 ? weaker.valuesAfterStampMillis : valuesAfterStampMillis;
        both.levelBeam = either(levelBeam, weaker.levelBeam);
        both.horizon = either(horizon, weaker.horizon);
        both.window = either(window, weaker.window);
        both.only = only.isEmpty() ? weaker.only : only;
        both.ignoreSourceFlags = ignoreSourceFlags || weaker.ignoreSourceFlags;
        for (InputOptions options : List.of(weaker, this)) {
            both.columns.putAll(options.columns);
            both.units.putAll(options.units);
            both.where.putAll(options.where);
            both.scaled.addAll(options.scaled);
            both.headers.putAll(options.headers);
            both.unitSpellings.putAll(options.unitSpellings);
            both.sensors.putAll(options.sensors);
            both.uncertainties.putAll(options.uncertainties);
            both.references.addAll(options.references);
            both.missing.addAll(options.missing);
            both.log.addAll(options.log);
            both.ledger.addAll(options.ledger);
            both.files.addAll(options.files);
        }
        return both;
    }

    /** The entries of the log and the ledger. */
    public List<LogPeriodText> datedEntries() {
        return Stream.concat(log.stream(), ledger.stream().map(CorrectionText::period))
                .toList();
    }

    /** Whether other stations have the same {@link #stationFile}, so that a new entry must name its own. */
    public boolean isShared() {
        return sharesStationFile
                || datedEntries().stream().anyMatch(entry -> !entry.stations().isEmpty());
    }

    public boolean reads(String variable) {
        return only.isEmpty() || only.equals(variable);
    }

    public Station station() {
        if ((lat == null) != (lon == null)) {
            throw new SolqcException("only half of the position is known. Give both --lat and --lon.");
        }
        return new Station(
                name == null ? "" : name,
                lat == null || lon == null ? null : new Position(lat, lon),
                alt == null ? Double.NaN : alt,
                OperatorLog.EMPTY,
                List.of(),
                sensors,
                uncertainties,
                horizon == null ? Horizon.UNKNOWN : horizon);
    }

    private static <T> @Nullable T either(@Nullable T preferred, @Nullable T fallback) {
        return preferred != null ? preferred : fallback;
    }

    /**
     * Without what a station file says of the layout of the raw files, which does not hold for solqc's own output.
     *
     * @param headers those of the output, each with its unit in brackets if it states one
     */
    InputOptions forOwnOutput(List<String> headers) {
        InputOptions own = over(new InputOptions());
        if (stationFile != null || inNetwork) {
            own.format = null;
            own.dateFormat = null;
            own.decimalMark = null;
            own.where.clear();
            own.columns
                    .values()
                    .removeIf(named -> named.place.line() > 0
                            && !named.header.isEmpty()
                            && headers.stream()
                                    .noneMatch(header -> header.equalsIgnoreCase(named.header)
                                            || header.startsWith(named.header + " [")));
            own.units
                    .entrySet()
                    .removeIf(unit -> unit.getValue().place.line() > 0
                            && headers.stream()
                                    .anyMatch(header ->
                                            header.matches(Pattern.quote(unit.getKey()) + "(_total)? \\[.*")));
        }
        return own;
    }
}
