package org.solqc.input.columns;

import java.util.Arrays;
import java.util.List;
import org.solqc.input.reading.FileReading;
import org.solqc.input.text.Header;
import org.solqc.input.time.Stamp;
import org.solqc.series.Sample;

/** For a format whose variables are fixed: applies the user's columns, units and markers as a table would. */
public final class ListedColumns {
    private final FileReading file;
    private final int[] sources;
    private final MissingMarkers[] markers;
    private final double[] values;

    /** Begins the file; {@code headers} name the variables and their units, as in "ghi [W/m2]". */
    public ListedColumns(FileReading file, List<String> headers) {
        this.file = file;
        ColumnChoice choice = new ColumnChoice(file, Header.allOf(headers), file.at(0), () -> Preview.NONE);
        choice.takeByName(true);
        List<ColumnChoice.Use> uses = choice.finish();
        choice.reportUnused();
        sources = uses.stream().mapToInt(ColumnChoice.Use::index).toArray();
        markers = uses.stream()
                .map(use -> new MissingMarkers(use.column().variable(), file.options.missing))
                .toArray(MissingMarkers[]::new);
        values = new double[sources.length];
        file.begin(uses.stream().map(ColumnChoice.Use::column).toList());
    }

    /** Adds a row whose values start at {@code offset} and share one source flag. */
    public void add(Stamp stamp, long line, double[] all, int offset, byte flag) {
        for (int i = 0; i < sources.length; i++) {
            values[i] = markers[i].filter(all[offset + sources[i]]);
        }
        byte[] flags = new byte[flag == Sample.NO_FLAG ? 0 : sources.length];
        Arrays.fill(flags, flag);
        file.add(stamp, line, values, flags);
    }
}
