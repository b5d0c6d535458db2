package org.solqc.input.spool;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.series.Column;
import org.solqc.series.Sample;
import org.solqc.series.Unit;

/** Puts the values of one file in the order and units of its series. */
public final class SampleMaker {
    private final int[] sources;
    private final Unit[] fileUnits;
    private final Unit[] seriesUnits;
    private final boolean allStandard;

    public SampleMaker(List<Column> fileColumns, List<Column> seriesColumns) {
        List<String> variables = fileColumns.stream().map(Column::variable).toList();
        sources = seriesColumns.stream()
                .mapToInt(column -> variables.indexOf(column.variable()))
                .toArray();
        seriesUnits = seriesColumns.stream().map(Column::unit).toArray(Unit[]::new);
        fileUnits = IntStream.range(0, sources.length)
                .mapToObj(i -> sources[i] < 0
                        ? seriesUnits[i]
                        : fileColumns.get(sources[i]).unit())
                .toArray(Unit[]::new);
        allStandard = Stream.concat(Arrays.stream(fileUnits), Arrays.stream(seriesUnits))
                .allMatch(Unit::isStandard);
    }

    /** A sample from the file's values and flags (none or as many) that start at {@code offset}. */
    public Sample make(long stamp, long start, long end, double[] fileValues, byte[] fileFlags, int offset) {
        double[] given = new double[sources.length];
        for (int i = 0; i < given.length; i++) {
            given[i] = sources[i] < 0 ? Double.NaN : fileValues[offset + sources[i]];
        }
        double[] values = allStandard ? given : convert(given, (end - start) / 1000.0);
        return new Sample(stamp, start, end, given, values, fileFlags.length == 0 ? null : flags(fileFlags, offset));
    }

    private double[] convert(double[] given, double seconds) {
        double[] values = new double[given.length];
        for (int i = 0; i < given.length; i++) {
            values[i] = fileUnits[i].isStandard() ? given[i] : fileUnits[i].toStandard(given[i], seconds);
            if (fileUnits[i] != seriesUnits[i]) {
                given[i] = seriesUnits[i].fromStandard(values[i], seconds);
            }
        }
        return values;
    }

    private byte[] flags(byte[] fileFlags, int offset) {
        byte[] flags = new byte[sources.length];
        for (int i = 0; i < flags.length; i++) {
            flags[i] = sources[i] < 0 ? Sample.NO_FLAG : fileFlags[offset + sources[i]];
        }
        return flags;
    }
}
