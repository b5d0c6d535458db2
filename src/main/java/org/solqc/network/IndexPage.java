package org.solqc.network;

import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import org.solqc.report.page.Page;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextTable;

/** A network's overview as a page, with links to its stations' outputs. */
final class IndexPage {
    private IndexPage() {}

    static String of(Overview overview, boolean withReports) {
        List<StationResult> stations = overview.stations();
        long failed = stations.stream().filter(StationResult::isFailed).count();
        TextTable table = new TextTable("lrrrrrllllr", Overview.HEADINGS.toArray());
        Map<String, String> links = new HashMap<>();
        for (StationResult station : stations) {
            table.row(Overview.cells(station).toArray());
            links.put(
                    Names.printable(station.name()),
                    station.isFailed() ? "" : station.fileName() + (withReports ? ".html" : ".json"));
        }
        Page page = new Page(
                        "Network overview",
                        Names.count(stations.size(), "station")
                                + (failed == 0 ? "" : ", of which " + failed + " could not be validated"))
                .section("Stations")
                .text(
                        "Those with the most harm come first. Harm is by how much the diagnosed faults spoil the record. Trouble is the share of values that are bad, suspect or missing."
                                + (withReports ? "" : " Run with --report for a page about each station."))
                .table(table, row -> links.getOrDefault(row.get(0), ""));
        LongSummaryStatistics days = stations.stream()
                .flatMap(station -> station.outline().days().keySet().stream())
                .mapToLong(Long::longValue)
                .summaryStatistics();
        if (days.getCount() > 0) {
            StationGrid.addTo(
                    page,
                    stations.stream()
                            .filter(station -> !station.isFailed())
                            .map(station -> new StationGrid.GridRow(
                                    station, station.outline().lastSeen()))
                            .toList(),
                    days.getMin(),
                    days.getMax(),
                    withReports);
        }
        return page.html();
    }
}
