package org.solqc.input.table;

import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.solqc.error.FileProblems;
import org.solqc.error.SolqcException;
import org.solqc.input.columns.MissingMarkers;
import org.solqc.input.columns.NumberCells;
import org.solqc.input.columns.Preview;
import org.solqc.input.reading.FileReading;
import org.solqc.input.text.Cells;
import org.solqc.input.text.TextHead;
import org.solqc.input.time.Stamp;
import org.solqc.input.time.StampParser;
import org.solqc.series.Step;
import org.solqc.series.Variables;

/** Reads the start of a table as numbers, once and only when they are asked for. */
final class TablePreview implements Supplier<Preview> {
    private static final int MOST_LINES = 100_000;

    private static final int MOST_COLUMNS = 500;

    /** Finer rows are thinned out, so that a few days are seen. */
    private static final long SPACING = 5 * Step.MINUTE;

    private final TextHead head;
    private final TableLayout layout;
    private final TimeColumns time;
    private final StampParser parser;
    private final FileReading file;
    private final MissingMarkers markers;
    private final Stamp stamp = new Stamp();
    private final List<Long> instants = new ArrayList<>();
    private final List<float[]> rows = new ArrayList<>();
    private final Map<Long, Integer> distances = new HashMap<>();
    private @Nullable ZoneId zone;
    private long previous;
    private int lines;
    private @Nullable Preview preview;

    TablePreview(TextHead head, TableLayout layout, TimeColumns time, StampParser parser, FileReading file) {
        this.head = head;
        this.layout = layout;
        this.time = time;
        this.parser = parser;
        this.file = file;
        this.markers = new MissingMarkers(Variables.GHI, file.facts().missing);
    }

    @Override
    public Preview get() {
        if (preview == null) {
            zone = file.facts().zone;
            try {
                TableRows.forEach(head, layout, this::add);
            } catch (IOException e) {
                throw FileProblems.unreadable(file.name, e);
            } catch (SolqcException e) {
                // The reading of the rows will meet this fault too, or else an earlier one.
            }
            time.rewind();
            long step = distances.entrySet().stream()
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .orElse(0L);
            preview = new Preview(instants, rows, step, zone);
        }
        return preview;
    }

    private boolean add(Cells cells) {
        if (time.read(cells, parser, stamp)
                && stamp.localTime().getYear() > 1600
                && stamp.localTime().getYear() < 2200) {
            zone = stamp.zoneOr(zone);
            long instant = stamp.roughInstant(zone);
            if (!rows.isEmpty() && instant != previous) {
                distances.merge(Math.abs(instant - previous), 1, Integer::sum);
            }
            previous = instant;
            long apart = rows.isEmpty() ? SPACING : Math.abs(instant - instants.get(instants.size() - 1));
            if (apart == 0 || apart >= SPACING) {
                instants.add(instant);
                rows.add(numbersOf(cells));
            }
        }
        return ++lines < MOST_LINES && rows.size() < Preview.MOST_ROWS;
    }

    private float[] numbersOf(Cells cells) {
        float[] numbers = new float[Math.min(cells.count(), MOST_COLUMNS)];
        for (int i = 0; i < numbers.length; i++) {
            String text = cells.text(i).replace(',', '.');
            numbers[i] =
                    text.length() < 40 && NumberCells.PLAIN.matcher(text).matches() && !text.matches("9{4,}(\\.9*0*)?")
                            ? (float) markers.filter(Double.parseDouble(text))
                            : Float.NaN;
        }
        return numbers;
    }
}
