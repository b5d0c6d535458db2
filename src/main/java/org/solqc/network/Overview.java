package org.solqc.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solqc.run.IdleCheckText;
import org.solqc.series.Quality;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextTable;

/** The stations of a network, those with the most harm first. */
public record Overview(List<StationResult> stations) {
    public static final String FILE_NAME = "overview";
    public static final List<String> HEADINGS = List.of(
            "station",
            "rows",
            "trouble [%]",
            "bad",
            "suspect",
            "missing",
            "worst_check",
            "diagnoses",
            "error",
            "untested_checks",
            "harm [%]");

    public Overview {
        stations = stations.stream()
                .sorted(Comparator.comparing(StationResult::isFailed)
                        .thenComparingDouble(StationResult::harm)
                        .thenComparingDouble(StationResult::trouble)
                        .reversed()
                        .thenComparing(StationResult::name))
                .toList();
    }

    public static List<String> cells(StationResult station) {
        if (station.isFailed()) {
            return List.of(station.name(), "", "", "", "", "", "", "", station.error(), "", "");
        }
        return Stream.of(
                        station.name(),
                        station.rows(),
                        Decimals.fixed(station.trouble(), 2),
                        station.bad(),
                        station.suspect(),
                        station.missing(),
                        station.worstCheck(),
                        String.join(" ", station.diagnoses()),
                        "",
                        String.join(" ", station.untestedChecks().keySet()),
                        Decimals.fixed(station.harm(), 1))
                .map(String::valueOf)
                .toList();
    }

    /** Whether any station has a value this bad or worse. */
    public boolean reaches(Quality threshold) {
        return stations.stream()
                .anyMatch(station -> station.bad() > 0 || (threshold == Quality.SUSPECT && station.suspect() > 0));
    }

    @Override
    public String toString() {
        TextTable table = new TextTable("lrrrrrrl", shown(HEADINGS));
        stations.forEach(station ->
                table.row(station.isFailed() ? new Object[] {station.name(), "failed"} : shown(cells(station))));
        return table + untestedChecks();
    }

    /** For a terminal: without the long texts, and with the harm before the trouble. */
    private static Object[] shown(List<String> row) {
        List<String> cells = new ArrayList<>(row.subList(0, HEADINGS.indexOf("error")));
        cells.add(2, row.get(row.size() - 1));
        return cells.toArray();
    }

    /** One line for all the stations that have the same to say. */
    private String untestedChecks() {
        Map<String, List<String>> names = stations.stream()
                .filter(station -> !station.untestedChecks().isEmpty())
                .collect(Collectors.groupingBy(
                        station -> IdleCheckText.listed(station.untestedChecks()),
                        LinkedHashMap::new,
                        Collectors.mapping(StationResult::name, Collectors.toList())));
        return names.entrySet().stream()
                .map(same -> "\nAt " + Names.printable(String.join(", ", same.getValue())) + ". " + same.getKey())
                .collect(Collectors.joining());
    }
}
