package org.solqc.input.reading;

import java.io.File;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.solqc.error.Place;
import org.solqc.input.spool.Spool;
import org.solqc.input.spool.SpooledPart;
import org.solqc.input.time.FileClock;
import org.solqc.input.time.Stamp;
import org.solqc.series.Column;
import org.solqc.series.Estimates;
import org.solqc.series.Label;
import org.solqc.series.RawValues;
import org.solqc.series.Sample;
import org.solqc.series.Unit;
import org.solqc.series.UnitSpellings;
import org.solqc.series.Variables;
import org.solqc.series.WantedVariables;

/** The reading of one file: what a {@link Format} is told, and where it puts what it finds. */
public final class FileReading {
    /** WRDC's flag for a missing value. */
    private static final int ABSENT = 2;

    public final String name;
    public InputOptions options;
    public final WantedVariables wanted;
    public final ReadingNotes notes;
    private final Spool spool;
    private final int number;

    /** For each column of corrected values, the place of its raw ones, and else -1; empty if there is none. */
    private int[] rawPlaces = new int[0];

    /** What the file or its format says; the user's options override it. */
    public InputOptions declared = new InputOptions();

    /** Whether to stop once the columns are known. */
    public boolean headersOnly;

    public List<String> headers = List.of();
    public String stationId = "";
    public String format = "";
    public String encoding = "";
    public List<Column> columns = List.of();
    public FileClock clock;
    public long rows;
    /** How many of the rows lie in the window, if there is one. */
    public long kept;

    public SpooledPart.Kind kind = SpooledPart.Kind.ROWS;

    /** Starts on a file; {@code wanted} are the variables that the profile's rules check. */
    public FileReading(
            String name, int number, InputOptions options, WantedVariables wanted, ReadingNotes notes, Spool spool) {
        this.name = name;
        this.number = number;
        this.options = options;
        this.wanted = wanted;
        this.notes = notes;
        this.spool = spool;
        this.clock = new FileClock(name, null);
    }

    /** Says that solqc wrote this file, with these headers. It must be said before anything is read by the options. */
    public void isOwnOutput(List<String> ownHeaders) {
        options = options.forOwnOutput(ownHeaders);
        if (options.label != null
                && options.label != Label.START
                && ownHeaders.stream().anyMatch(header -> header.endsWith("_missing [%]"))) {
            warn(
                    0,
                    "solqc's hourly totals are stamped at their start, and were read as stamped at the " + options.label
                            + ". Give --label start.");
        }
    }

    /** Called once, after the header and before the rows. */
    public void begin(List<Column> chosen) {
        notes.askAll();
        if (chosen.size() > Variables.MOST) {
            throw at(0).problem("has more than " + Variables.MOST
                    + " variables, which is the limit. Split it, or name fewer columns.");
        }
        columns = chosen;
        List<String> correctedNames = chosen.stream()
                .map(column -> column.variable() + RawValues.CORRECTED)
                .toList();
        int[] places = chosen.stream()
                .mapToInt(column -> correctedNames.indexOf(column.variable()))
                .toArray();
        rawPlaces = Arrays.stream(places).anyMatch(place -> place >= 0) ? places : new int[0];
        if (headersOnly) {
            throw new FileContents.Known();
        }
        if (options.fallback != null) {
            declared = declared.over(options.fallback);
        }
        clock = new FileClock(name, options.over(declared).zone);
    }

    /** Adds a row, with the source's {@linkplain Sample#sourceCode(int, int) codes} for all of its values or for none. */
    public void add(Stamp stamp, long line, double[] values, byte[] codes) {
        long instant = clock.instant(stamp, line);
        rows++;
        if (options.window != null && !options.window.admits(instant, stamp.isTimeOfDay(), values)) {
            return;
        }
        kept++;
        for (int i = 0; i < codes.length; i++) {
            // A method is no judgement, so it stays when the flags are ignored.
            int flag = options.ignoreSourceFlags ? Sample.NO_FLAG : Sample.flagIn(codes[i]);
            int method =
                    Math.max(Sample.methodIn(codes[i]), flag == Sample.CALCULATED ? Estimates.SOURCE : Estimates.NONE);
            boolean present = !Double.isNaN(values[i]);
            codes[i] = Sample.sourceCode(flag, present ? method : Estimates.NONE);
            if (present && Sample.flagIn(codes[i]) > 0) {
                notes.sourceFlags[Sample.flagIn(codes[i])]++;
            }
            if (present && method != Estimates.NONE) {
                notes.methodsByVariable
                        .computeIfAbsent(columns.get(i).variable(), variable -> new HashSet<>())
                        .add(method);
            }
        }
        spool.add(number, instant, values, rawPlaces.length == 0 ? codes : withBlanksMarked(values, codes));
    }

    /** A corrected value that was blanked has a flag, so that its raw one does not bring it back. A mere gap has none. */
    private byte[] withBlanksMarked(double[] values, byte[] codes) {
        byte[] marked = new byte[values.length];
        for (int i = 0; i < marked.length; i++) {
            marked[i] = codes.length == 0 ? Sample.NO_FLAG : codes[i];
            if (rawPlaces[i] >= 0 && Double.isNaN(values[i]) && (marked[i] <= 0 || marked[i] == ABSENT)) {
                marked[i] = Double.isNaN(values[rawPlaces[i]]) ? Sample.NO_FLAG : 0;
            }
        }
        return marked;
    }

    /** What the options say, and else the file or its format. */
    public InputOptions facts() {
        return options.over(options.fallback == null ? declared : declared.over(options.fallback));
    }

    /** The unit that a text spells, by the user's own spellings or else the usual ones. */
    public Optional<Unit> unitOf(String text) {
        return Stream.of(options.unitSpellings, declared.unitSpellings, wanted.unitSpellings())
                .flatMap(spellings -> spellings.entrySet().stream())
                .filter(spelling -> spelling.getKey().equalsIgnoreCase(text.strip()))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> UnitSpellings.findAny(text));
    }

    /** A text as the number that stands for it among a row's values. */
    public double codeOf(String text, long line) {
        return spool.texts().codeOf(text, () -> at(line));
    }

    public Place at(long line) {
        return new Place(name, line);
    }

    /** Warnings name no folder, so that a summary is the same wherever the data lies. */
    public void warn(long line, String text) {
        notes.warn(new Place(shortName(), line).remark(text));
    }

    public String shortName() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1);
    }
}
