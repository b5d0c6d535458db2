package org.solqc.network;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.solqc.report.page.Page;
import org.solqc.support.text.Names;

/** Stations by days, for a page. */
public final class StationGrid {
    /** With more days than this, a cell stands for several. */
    private static final int MOST_COLUMNS = 130;

    private static final int COLUMNS_FOR_A_DATE = 10;

    private StationGrid() {}

    /** A station's row; {@code lastSeen} is shown beside its name. */
    public record GridRow(StationResult station, String lastSeen) {}

    /** Days are counted from 1970. A cell opens its worst day in the station's report, if there is one. */
    public static void addTo(Page page, List<GridRow> rows, long first, long last, boolean withReports) {
        long width = (last - first) / MOST_COLUMNS + 1;
        List<Long> starts = LongStream.iterate(first, day -> day <= last, day -> day + width)
                .boxed()
                .toList();
        List<Map<String, Object>> dates = new ArrayList<>();
        for (int i = starts.size() % COLUMNS_FOR_A_DATE; i < starts.size(); i += COLUMNS_FOR_A_DATE) {
            dates.add(Map.of("date", LocalDate.ofEpochDay(starts.get(i))));
        }
        page.section("Days")
                .text((width == 1 ? "Each cell is a day" : "Each cell is " + width + " days")
                        + ", with its worst state. Brief flags do not count.")
                .grid(Map.of(
                        "columns",
                        starts.size(),
                        "dates",
                        dates.isEmpty() ? List.of(Map.of("date", LocalDate.ofEpochDay(first))) : dates,
                        "rows",
                        rows.stream()
                                .map(row -> Map.of(
                                        "name", Names.printable(row.station.name()),
                                        "lastSeen",
                                                row.lastSeen.isEmpty()
                                                        ? "never"
                                                        : row.lastSeen.replaceFirst("T(\\d+:\\d+).*", " $1 UTC"),
                                        "cells",
                                                starts.stream()
                                                        .map(day -> cell(row.station, day, day + width, withReports))
                                                        .toList()))
                                .toList()));
    }

    private static Map<String, Object> cell(StationResult station, long from, long to, boolean withReports) {
        Map.Entry<Long, DayStates.State> worst = station.outline().days().subMap(from, to).entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElse(Map.entry(from, DayStates.State.SILENT));
        return Map.of(
                "state", Names.lower(worst.getValue().name()),
                "date", LocalDate.ofEpochDay(worst.getKey()),
                "link",
                        withReports && worst.getValue() != DayStates.State.SILENT
                                ? station.fileName() + ".html#review-" + worst.getKey()
                                : "");
    }
}
