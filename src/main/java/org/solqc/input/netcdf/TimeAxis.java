package org.solqc.input.netcdf;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import java.util.function.IntFunction;
import java.util.function.LongToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.time.Stamp;
import org.solqc.series.Label;
import org.solqc.series.Step;
import org.solqc.series.Zones;
import org.solqc.support.text.Names;

/** The times of a NetCDF file: so many units since a date, and the bounds of each interval if it has them. */
final class TimeAxis {
    private static final long MOST_TIMES = 200_000_000;
    private static final int ROWS_COMPARED = 200;
    private static final Pattern UNITS = Pattern.compile(
            "(?i)(\\w+) since (\\d{1,4})-(\\d\\d?)-(\\d\\d?)(?:[T ]+(\\d\\d?)(?::(\\d\\d?)(?::(\\d\\d?(?:\\.\\d*)?))?)?)? *(.*)");
    private static final Map<String, Double> MILLIS = Map.of(
            "(nanoseconds?|ns)",
            1e-6,
            "(microseconds?|us)",
            1e-3,
            "(milliseconds?|ms|msecs?)",
            1.0,
            "(seconds?|secs?|s)",
            1e3,
            "(minutes?|mins?)",
            6e4,
            "(hours?|hrs?|h)",
            3.6e6,
            "(days?|d)",
            8.64e7);

    final StoredVariable variable;
    private final Place place;
    private final LongToDoubleFunction times;
    private final @Nullable StoredVariable bounds;
    private final double unitMillis;
    private final long origin;
    private final @Nullable ZoneOffset offset;
    private final boolean daily;
    private @Nullable LongToDoubleFunction startsInstead;

    TimeAxis(NetCdfContents contents, FileReading file) {
        place = file.at(0);
        variable = find(contents, file);
        times = variable.values();
        String units = variable.attributes().text("units");
        Matcher since = UNITS.matcher(units);
        Optional<Double> millis = unitMillisOf(since);
        if (millis.isEmpty()
                || (!since.group(8).isEmpty()
                        && Zones.findInStamp(since.group(8))
                                .filter(ZoneOffset.class::isInstance)
                                .isEmpty())) {
            throw place.problem("its time is in " + Names.quote(units)
                    + ", which solqc cannot read. Rewrite it in seconds, minutes, hours or days since a date.");
        }
        if (variable.size() > MOST_TIMES) {
            throw NetCdfContents.pastLimit(place, MOST_TIMES + " times");
        }
        unitMillis = millis.get();
        origin = originOf(since);
        offset = (ZoneOffset) Zones.findInStamp(since.group(8)).orElse(null);
        daily = variable.size() > 1 && millisOf(Math.abs(times.applyAsDouble(1) - times.applyAsDouble(0))) >= Step.DAY;
        bounds = contents.find(variable.attributes().text("bounds"))
                .filter(found -> found.size() == 2 * variable.size()
                        && found.shape().lastIndexOf(2L) == found.shape().size() - 1)
                .orElse(null);
        if (offset == null && file.options.zone == null) {
            warnOfOtherZone(file);
        }
    }

    /** Such an attribute is not CF's, and may name the clock of the times or only that of the station. */
    private void warnOfOtherZone(FileReading file) {
        Stream.of("time_zone", "timezone", "tz")
                .map(name -> variable.attributes().text(name))
                .filter(text -> !text.isEmpty()
                        && Zones.find(text)
                                .filter(zone -> zone.normalized().equals(ZoneOffset.UTC))
                                .isEmpty())
                .findFirst()
                .ifPresent(text -> file.warn(
                        0,
                        "its times were read as UTC, since their units state no offset, but an attribute of theirs says "
                                + Names.quote(text) + ". If they are on that clock, give it with --tz."));
    }

    private static Optional<Double> unitMillisOf(Matcher since) {
        return since.matches()
                ? MILLIS.entrySet().stream()
                        .filter(unit -> Names.lower(since.group(1)).matches(unit.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst()
                : Optional.empty();
    }

    /** CF wants bounds in the units of their times, but xarray may give them others. */
    private LongToDoubleFunction inOwnUnits(StoredVariable other) {
        LongToDoubleFunction values = other.values();
        Matcher since = UNITS.matcher(other.attributes().text("units"));
        Optional<Double> millis = unitMillisOf(since);
        if (millis.isEmpty()) {
            return values;
        }
        double shift = (originOf(since) - origin) / unitMillis;
        double scale = millis.get() / unitMillis;
        return at -> shift + scale * values.applyAsDouble(at);
    }

    private static StoredVariable find(NetCdfContents contents, FileReading file) {
        InputOptions.Named named = file.options.columns.get("time");
        Predicate<StoredVariable> isNamed = variable -> named == null
                ? variable.name().equalsIgnoreCase("time")
                : variable.name().equals(named.header());
        return contents.variables().stream()
                .filter(variable -> variable.attributes().text("units").contains(" since ")
                        && variable.isSeriesOf(variable.size())
                        && (named == null || isNamed.test(variable)))
                .max(Comparator.comparing(isNamed::test)
                        .thenComparing(variable -> variable.standardName().equals("time"))
                        .thenComparingLong(StoredVariable::size))
                .orElseThrow(
                        () -> file.at(0)
                                .problem(
                                        "has no time" + (named == null ? "" : " called " + Names.quote(named.header()))
                                                + ": a variable with units such as 'seconds since 1970-01-01', outside any group. Add one, or export the data as CSV."));
    }

    /** In CF's standard calendar, a date before 1582 is a Julian one. */
    private long originOf(Matcher since) {
        String name = Names.lower(variable.attributes().text("calendar"));
        if (!name.matches("|standard|gregorian|proleptic_gregorian")) {
            throw place.problem("its calendar is " + Names.quote(name)
                    + ", whose days are a model's and not real ones. Convert it to the standard calendar.");
        }
        GregorianCalendar calendar = new GregorianCalendar(TimeZone.getTimeZone("UTC"), Locale.ROOT);
        if (name.startsWith("proleptic")) {
            calendar.setGregorianChange(Date.from(Instant.ofEpochMilli(Long.MIN_VALUE)));
        }
        IntFunction<Double> part = group -> since.group(group) == null ? 0 : Double.parseDouble(since.group(group));
        calendar.clear();
        calendar.set(
                part.apply(2).intValue(),
                part.apply(3).intValue() - 1,
                part.apply(4).intValue(),
                part.apply(5).intValue(),
                part.apply(6).intValue());
        return calendar.getTimeInMillis() + Math.round(1000 * part.apply(7));
    }

    long size() {
        return variable.size();
    }

    /** Those along which it has several times. */
    List<String> dimensions() {
        List<String> own = variable.dimensions().stream()
                .filter(name -> variable.length(name) > 1)
                .toList();
        return own.isEmpty()
                ? variable.dimensions().stream()
                        .skip(Math.max(0, variable.dimensions().size() - 1))
                        .toList()
                : own;
    }

    /** Whether a variable has one value for each time, and for one place only. */
    boolean isAxisOf(StoredVariable other) {
        return other.isSeriesOf(size()) && other.dimensions().containsAll(dimensions());
    }

    boolean hasBounds() {
        return bounds != null;
    }

    /** A row's time on the file's own clock. */
    long millis(long row) {
        return origin + millisOf(times.applyAsDouble(row));
    }

    List<StoredVariable> variables() {
        return Stream.concat(Stream.of(variable), Stream.ofNullable(bounds)).toList();
    }

    /** Takes the label, and the step of a single row, from the first interval. Days and months are stamped at their start. */
    void declare(InputOptions declared) {
        String dayClock = variable.attributes().text("day_clock");
        // solqc's own days are in the zone that it names, or else are those of mean solar time.
        declared.zone =
                dayClock.isEmpty() ? ZoneOffset.UTC : Zones.find(dayClock).orElse(null);
        if (bounds == null || size() == 0) {
            return;
        }
        LongToDoubleFunction listed = inOwnUnits(bounds);
        // Where the times fall, so do each one's bounds.
        LongToDoubleFunction edges =
                listed.applyAsDouble(0) > listed.applyAsDouble(1) ? place -> listed.applyAsDouble(place ^ 1) : listed;
        double start = edges.applyAsDouble(0);
        double length = edges.applyAsDouble(1) - start;
        long millis = millisOf(length);
        if (!(length > 0) || millis <= 0 || millis > 366 * Step.DAY) {
            return;
        }
        double share = (times.applyAsDouble(0) - start) / length;
        long half = Math.round(2 * share);
        boolean labelled = millis < Step.DAY && half >= 0 && half <= 2 && Math.abs(2 * share - half) < 0.01;
        declared.label =
                labelled ? List.of(Label.START, Label.MIDDLE, Label.END).get((int) half) : Label.START;
        startsInstead = labelled ? null : row -> edges.applyAsDouble(2 * row);
        boolean allAlike = LongStream.rangeClosed(0, ROWS_COMPARED)
                .map(i -> (size() - 1) * i / ROWS_COMPARED)
                .allMatch(row -> millisOf(edges.applyAsDouble(2 * row + 1) - edges.applyAsDouble(2 * row)) == millis);
        long days = Math.round((double) millis / Step.DAY);
        if (days >= 365 || (days >= 28 && days <= 31)) {
            declared.step = Step.ofMonths(days >= 365 ? 12 : 1);
        } else if (allAlike) {
            declared.step = Step.ofMillis(millis);
        }
    }

    /** Sets the stamp to a row's time, if it has one. */
    boolean read(long row, Stamp stamp) {
        double count = (startsInstead == null ? times : startsInstead).applyAsDouble(row);
        long local = origin + millisOf(count);
        // The offset of the date that times count from is no sign of the station's zone, unless it makes days begin at
        // midnight.
        if (offset == null || daily) {
            stamp.set(local, offset);
        } else {
            stamp.set(local - 1000L * offset.getTotalSeconds(), ZoneOffset.UTC);
        }
        return !Double.isNaN(count);
    }

    /** Fractions of an hour or a day are not meant to the millisecond. */
    private long millisOf(double count) {
        double millis = Math.max(-1e15, Math.min(1e15, count * unitMillis));
        return unitMillis > 1000 ? 1000 * Math.round(millis / 1000) : Math.round(millis);
    }
}
