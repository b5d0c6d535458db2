package org.solqc.input.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.station.FileJoiner;
import org.solqc.input.station.TitleBlock;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Header;
import org.solqc.input.text.Source;
import org.solqc.input.text.TextHead;
import org.solqc.input.time.Stamp;
import org.solqc.input.time.StampParser;
import org.solqc.series.Position;
import org.solqc.series.Zones;
import org.solqc.solar.Sun;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;

/** Finds which station a table is from, and sees that it stays the same one all the way down. */
final class TableStation {
    /** Degrees by which a logged zenith angle must favour one side of Greenwich. */
    private static final double CLEAR_DIFFERENCE = 2;

    private static final int SIDE_FILE_LINES = 1000;

    private final FileReading file;
    private final TableLayout layout;
    private final @Nullable Header idColumn;
    private char[] id = {};

    TableStation(TextHead head, TableLayout layout, TableFormat format, FileReading file) throws IOException {
        this.file = file;
        this.layout = layout;
        this.idColumn = format.stationColumns().stream()
                .flatMap(name -> Header.named(name, layout.headers()).stream())
                .findFirst()
                .orElse(null);
        if (idColumn != null
                && !layout.sample().isEmpty()
                && idColumn.index() < layout.sample().get(0).size()) {
            file.stationId = layout.sample().get(0).get(idColumn.index());
            id = file.stationId.toCharArray();
        }
        TitleBlock.readLabels(layout.preamble(), layout.separator(), file.declared);
        Optional<Pattern> sideName = format.stationFile(file.stationId);
        Optional<Source> side =
                sideName.isPresent() ? head.source().neighbours().find(sideName.get()) : Optional.empty();
        String text = side.isPresent()
                ? TextHead.of(side.get()).text(SIDE_FILE_LINES)
                : head.text(layout.preamble().size());
        TitleBlock.readPatterns(format.stationPatterns(file.stationId), text, file.declared);
    }

    Optional<Header> idColumn() {
        return Optional.ofNullable(idColumn);
    }

    /** Some headers give a western longitude as positive; the zenith angles in the rows tell. */
    void settleLongitudeSign(String zenithHeader, TimeColumns time, StampParser parser) {
        Double lat = file.declared.lat;
        Double lon = file.declared.lon;
        List<Header> zenith = Header.named(zenithHeader, layout.headers());
        if (lat == null || lon == null || zenith.isEmpty() || file.options.lon != null) {
            return;
        }
        if (misfit(new Position(lat, lon), zenith.get(0), time, parser)
                > misfit(new Position(lat, -lon), zenith.get(0), time, parser) + CLEAR_DIFFERENCE) {
            file.declared.lon = -lon;
            file.notes.assume("The longitude is " + Decimals.exact(-lon) + ", not " + Decimals.exact(lon)
                    + " as the header has it: the file's own zenith angles show that.");
        }
    }

    private double misfit(Position position, Header zenith, TimeColumns time, StampParser parser) {
        Sun sun = new Sun(position, 0);
        Cells cells = new Cells(file.name);
        Stamp stamp = new Stamp();
        double worst = 0;
        for (List<String> row : layout.sample()) {
            cells.startLine(0);
            row.forEach(cell -> cells.add(cell.toCharArray(), 0, cell.length()));
            String logged = cells.text(zenith.index());
            if (logged.matches("\\d{1,3}(\\.\\d+)?")
                    && time.read(cells, parser, stamp)
                    && stamp.localTime().getYear() < 2200) {
                long instant = stamp.local
                        - (file.declared.zone == null ? 0 : Zones.offsetMillis(file.declared.zone, stamp.local));
                worst = Math.max(worst, Math.abs(90 - sun.elevation(instant) - Double.parseDouble(logged)));
            }
        }
        return worst;
    }

    void checkRow(Cells cells) {
        if (idColumn != null && id.length > 0) {
            int start = cells.start(idColumn.index());
            int end = cells.end(idColumn.index());
            if (end > start && !Arrays.equals(id, 0, id.length, cells.chars(), start, end)) {
                throw cells.place()
                        .problem("this row is of station " + Names.quote(cells.text(idColumn.index()))
                                + " and earlier ones are of " + Names.quote(file.stationId)
                                + ". Give each station a file and a run of its own.");
            }
        }
    }

    /** A title in the middle of a file, where files were joined, must not give another position. */
    void checkTitle(Cells cells) {
        InputOptions other = new InputOptions();
        TitleBlock.readLabels(List.of(String.join("\t", cells.texts())), '\t', other);
        if (FileJoiner.differs(other.lat, file.declared.lat) || FileJoiner.differs(other.lon, file.declared.lon)) {
            throw cells.place()
                    .problem(
                            "another station starts here, at another position. Give each station a file and a run of its own.");
        }
    }
}
