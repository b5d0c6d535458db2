package org.solqc.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.input.columns.NumberCells;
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
import org.solqc.solar.Sun;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.Vocabulary;
import org.solqc.support.yaml.YamlValue;

/** Finds which station a table is from, and sees that it stays the same one all the way down. */
final class TableStation {
    /** Degrees by which a logged zenith angle must favour one side of Greenwich. */
    private static final double CLEAR_DIFFERENCE = 2;

    private static final int SIDE_FILE_LINES = 1000;

    private final FileReading file;
    private final TableLayout layout;
    private final @Nullable Header idColumn;

    /** The columns that gave the position, and the text that each must keep. */
    private final Map<Header, String> placeColumns = new LinkedHashMap<>();

    private byte[] id = {};

    TableStation(TextHead head, TableLayout layout, TableFormat format, FileReading file) throws IOException {
        this.file = file;
        this.layout = layout;
        YamlValue idHeaders = format.get("station_column");
        this.idColumn = layout.named((idHeaders.isPresent()
                                ? idHeaders
                                : Vocabulary.file("layouts").get("station_id"))
                        .texts())
                .filter(header -> !file.wanted.names().contains(header.text()))
                .orElse(null);
        if (idColumn != null && idColumn.index() < layout.sample().get(0).size()) {
            file.stationId = layout.sample().get(0).get(idColumn.index());
            id = file.stationId.getBytes(UTF_8);
        }
        TitleBlock.readLabels(layout.preamble(), layout.separator(), file.declared);
        YamlValue sideName = format.get("station_file");
        Optional<Source> side = sideName.isPresent()
                ? head.source().neighbours().find(TableFormat.withId(sideName, file.stationId))
                : Optional.empty();
        readPatterns(
                format.get("station"),
                side.isPresent()
                        ? TextHead.of(side.get()).text(SIDE_FILE_LINES)
                        : head.text(layout.preamble().size()));
        readPlaceColumns();
    }

    private void readPatterns(YamlValue described, String text) {
        Map<String, Pattern> patterns = new HashMap<>();
        described
                .with("name", "lat", "lon", "alt", "tz", "label", "hours_after_stamp", "ask_if_several")
                .entries()
                .forEach((key, value) -> {
                    if (!key.equals("ask_if_several")) {
                        patterns.put(key, TableFormat.grouped(value, file.stationId));
                    }
                });
        TitleBlock.readPatterns(patterns, text, file.declared);
        Pattern latitude = patterns.get("lat");
        if (described.get("ask_if_several").isTrue() && latitude != null && file.options.lat == null) {
            double[] found = latitude.matcher(text)
                    .results()
                    .map(match -> String.valueOf(match.group(1)))
                    .filter(NumberCells.PLAIN.asMatchPredicate())
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (Arrays.stream(found).anyMatch(other -> FileJoiner.differs(other, found[0]))) {
                file.notes.need(
                        "lat",
                        file.at(0)
                                .problem(
                                        "its title gives several positions, and its rows do not say which is theirs. Give --lat and --lon."));
            }
        }
    }

    private void readPlaceColumns() {
        Map<String, Header> found = new LinkedHashMap<>();
        Vocabulary.file("layouts")
                .get("station")
                .entries()
                .forEach((key, names) -> layout.named(names.texts())
                        .filter(header -> layout.cellsOf(header).findAny().isPresent()
                                && (!key.equals("alt")
                                        || layout.cellsOf(header).distinct().count() == 1))
                        .ifPresent(header -> found.put(key, header)));
        if (file.declared.lat != null
                || file.options.lat != null
                || !found.containsKey("lat")
                || !found.containsKey("lon")) {
            return;
        }
        InputOptions place = new InputOptions();
        found.forEach((key, header) ->
                TitleBlock.set(key, layout.cellsOf(header).findFirst().orElseThrow(), place));
        if (place.lat != null && place.lon != null && Math.abs(place.lat) <= 90 && Math.abs(place.lon) <= 360) {
            file.declared = file.declared.over(place);
            found.remove("alt");
            found.values()
                    .forEach(header -> placeColumns.put(
                            header, layout.cellsOf(header).findFirst().orElseThrow()));
        }
    }

    /** The columns that say which station it is, and where. */
    List<Header> headers() {
        return Stream.concat(Stream.ofNullable(idColumn), placeColumns.keySet().stream())
                .toList();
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
        Stamp stamp = new Stamp();
        double worst = 0;
        for (List<String> row : layout.sample()) {
            Cells cells = Cells.of(row);
            String logged = cells.text(zenith.index());
            if (logged.matches("\\d{1,3}(\\.\\d+)?")
                    && time.read(cells, parser, stamp)
                    && stamp.localTime().getYear() < 2200) {
                long instant = stamp.roughInstant(file.declared.zone);
                worst = Math.max(worst, Math.abs(90 - sun.elevation(instant) - Double.parseDouble(logged)));
            }
        }
        return worst;
    }

    void checkRow(Cells cells) {
        if (idColumn != null && id.length > 0) {
            int start = cells.start(idColumn.index());
            int end = cells.end(idColumn.index());
            if (end > start && !Arrays.equals(id, 0, id.length, cells.bytes(), start, end)) {
                throw cells.place()
                        .problem("this row is of station " + Names.quote(cells.text(idColumn.index()))
                                + " and earlier ones are of " + Names.quote(file.stationId)
                                + ". Choose one station with --where " + idColumn.asOption(layout.headers()) + "="
                                + (file.stationId.matches("[\\w.-]+") ? file.stationId : Names.quote(file.stationId))
                                + ".");
            }
        }
        if (!placeColumns.isEmpty()) {
            placeColumns.forEach((header, first) -> checkPlace(cells, header, first));
        }
    }

    private void checkPlace(Cells cells, Header header, String first) {
        String here = cells.text(header.index()).replace(',', '.');
        if (!here.equals(first)
                && NumberCells.PLAIN.matcher(here).matches()
                && Math.abs(Double.parseDouble(here)) <= 360
                && FileJoiner.differs(Double.valueOf(here), Double.valueOf(first.replace(',', '.')))) {
            throw cells.place()
                    .problem(Names.quote(header.text()) + " is " + here + " here, and " + first
                            + " above. Choose one station with --where " + header.asOption(layout.headers()) + "="
                            + first + ", or give --lat and --lon if all rows are of one.");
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
