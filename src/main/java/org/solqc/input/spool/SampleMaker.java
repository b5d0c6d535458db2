package org.solqc.input.spool;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.series.Column;
import org.solqc.series.Sample;
import org.solqc.series.Unit;

/** Puts the values of one file in the order and units of its series. */
public final class SampleMaker {
    private final int[] sources;
    private final int[] textSources;
    private final Column[] inFile;
    private final Column[] inSeries;
    private final boolean allStandard;
    private final TextCodes texts;

    private final NinesMarker[] nines;

    /** For values that a program gives, none of which is a marker. */
    public SampleMaker(List<Column> fileColumns, List<Column> seriesColumns, TextCodes texts) {
        this(fileColumns, seriesColumns, texts, column -> false, false);
    }

    /** The file's columns that are {@code leftOut} are taken as absent. */
    SampleMaker(
            List<Column> fileColumns,
            List<Column> seriesColumns,
            TextCodes texts,
            Predicate<Column> leftOut,
            boolean withMarkers) {
        List<String> variables = fileColumns.stream()
                .map(column -> leftOut.test(column) ? "" : column.variable())
                .toList();
        this.texts = texts;
        inSeries = seriesColumns.stream().filter(column -> !column.text()).toArray(Column[]::new);
        sources = Arrays.stream(inSeries)
                .mapToInt(column -> variables.indexOf(column.variable()))
                .toArray();
        textSources = seriesColumns.stream()
                .filter(Column::text)
                .mapToInt(column -> variables.indexOf(column.variable()))
                .toArray();
        inFile = IntStream.range(0, sources.length)
                .mapToObj(i -> sources[i] < 0 ? inSeries[i] : fileColumns.get(sources[i]))
                .toArray(Column[]::new);
        allStandard = Stream.concat(Arrays.stream(inFile), Arrays.stream(inSeries))
                .allMatch(column -> column.unit().equals(column.standardUnit()));
        nines = Arrays.stream(inSeries)
                .map(column -> withMarkers ? NinesMarker.of(column) : NinesMarker.NONE)
                .toArray(NinesMarker[]::new);
    }

    /** A sample from the file's values and flags (none or as many) that start at {@code offset}. */
    public Sample make(long stamp, long start, long end, double[] fileValues, byte[] fileFlags, int offset) {
        double seconds = (end - start) / 1000.0;
        double[] given = new double[sources.length];
        double[] values = allStandard ? given : new double[sources.length];
        for (int i = 0; i < given.length; i++) {
            double number = sources[i] < 0 ? Double.NaN : fileValues[offset + sources[i]];
            double value = allStandard ? number : inFile[i].toStandard(number, seconds);
            boolean missing = nines[i].is(number, value, seconds);
            values[i] = missing ? Double.NaN : value;
            given[i] = missing ? Double.NaN : allStandard ? number : inSeriesUnit(i, number, seconds);
        }
        Sample sample =
                new Sample(stamp, start, end, given, values, fileFlags.length == 0 ? null : flags(fileFlags, offset));
        return textSources.length == 0 ? sample : sample.withTexts(texts(fileValues, offset));
    }

    private double inSeriesUnit(int variable, double number, double seconds) {
        Unit own = inFile[variable].unit();
        return own.equals(inSeries[variable].unit()) ? number : own.to(inSeries[variable].unit(), number, seconds);
    }

    private List<String> texts(double[] fileValues, int offset) {
        return Arrays.stream(textSources)
                .mapToObj(source -> source < 0 ? "" : texts.textOf(fileValues[offset + source]))
                .toList();
    }

    private byte[] flags(byte[] fileFlags, int offset) {
        byte[] flags = new byte[sources.length];
        for (int i = 0; i < flags.length; i++) {
            flags[i] = sources[i] < 0 ? Sample.NO_FLAG : fileFlags[offset + sources[i]];
        }
        return flags;
    }
}
