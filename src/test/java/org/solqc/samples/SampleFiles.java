package org.solqc.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.solqc.support.text.Decimals;

/** Makes the files of {@code test-data/}. Its README says what is planted in each. */
public final class SampleFiles {
    private SampleFiles() {}

    public static Map<String, String> texts() {
        Map<String, String> files = new TreeMap<>();
        files.put("station.csv", station());
        files.put("extra-sensors.csv", extraSensors());
        files.put("parallel.csv", parallel());
        files.put("neglected.csv", neglected());
        files.put("campaign.csv", campaign());
        files.put("satellite.csv", satellite());
        files.putAll(LongRecord.texts());
        return files;
    }

    private static String station() {
        List<Weather.Reading> readings = Weather.inTheValley("2023-04-01", 61, 5);
        for (Weather.Reading row : readings) {
            if (row.isIn("2023-04-06T10:00:00Z", "2023-04-06T10:10:00Z")) {
                row.set("ghi", 2400);
            }
            if (row.isIn("2023-04-22T00:00:00Z", "2023-04-25T00:00:00Z")) {
                row.set("dni", 0);
                row.set("dhi", row.get("ghi"));
            }
            if (row.isIn("2023-05-03T06:00:00Z", "2023-05-04T18:00:00Z")) {
                row.set("temp_air", 12.4);
            }
            if (row.isIn("2023-05-12T07:00:00Z", "2023-05-12T10:00:00Z")) {
                row.set("ghi", 0.8 * row.get("ghi"));
            }
            if (row.isIn("2023-05-18T09:00:00Z", "2023-05-19T15:00:00Z")) {
                row.values().replaceAll((variable, value) -> Double.NaN);
            }
            if (row.isIn("2023-05-26T03:00:00Z", "2023-05-26T03:30:00Z")) {
                row.set("relative_humidity", 104);
            }
        }
        return Weather.csv("Two months of 5-minute means, with planted faults.", readings, Weather.VARIABLES);
    }

    private static String neglected() {
        List<Weather.Reading> readings = Weather.inTheValley("2023-03-01", 80, 10);
        Sky sky = new Sky(readings, Weather.VALLEY, 3);
        Stream.of(StationFault.DEW, StationFault.SHADING, StationFault.SOILING, StationFault.FROZEN)
                .forEach(fault -> fault.plantIn(sky));
        readings.forEach(row -> row.values().replaceAll((variable, value) -> Decimals.round(value, 1)));
        return Weather.csv(
                "Eighty days of 10-minute means from a station that nobody visits.",
                readings,
                List.of("ghi", "dni", "dhi", "temp_air", "relative_humidity"));
    }

    /** The light that the campaign's mast should have measured. */
    public static List<Weather.Reading> yearOfTheCampaign() {
        return Weather.inTheValley("2023-01-01", 365, 60);
    }

    private static String campaign() {
        List<Weather.Reading> readings = new ArrayList<>(yearOfTheCampaign());
        readings.stream()
                .filter(row -> row.isIn("2023-05-01T00:00:00Z", "2023-10-01T00:00:00Z"))
                .forEach(row -> row.set("ghi", Decimals.round(0.93 * row.get("ghi"), 1)));
        readings.removeIf(row -> row.isIn("2023-03-06T00:00:00Z", "2023-03-18T00:00:00Z")
                || row.isIn("2023-11-20T00:00:00Z", "2023-11-25T00:00:00Z"));
        return Weather.csv("A year of hours from a mast with one pyranometer.", readings, List.of("ghi"));
    }

    private static String satellite() {
        Random random = new Random(4);
        List<Weather.Reading> readings = yearOfTheCampaign();
        readings.forEach(row -> row.set("ghi", Math.rint(row.get("ghi") * (1.03 + 0.06 * random.nextGaussian()))));
        return Weather.csv("What a satellite might have seen over the campaign's mast.", readings, List.of("ghi"));
    }

    private static String parallel() {
        List<Weather.Reading> readings = Weather.inTheValley("2023-06-02", 4, 1);
        readings.forEach(row -> {
            row.set("old_pyranometer", row.get("ghi") * (0.92 + 0.05 * row.sun().mu()));
            row.set("mfrsr", 0.44 * row.get("ghi"));
        });
        return Weather.csv(
                "Four days of instruments side by side.",
                readings,
                List.of("ghi", "dni", "dhi", "temp_air", "old_pyranometer", "mfrsr"));
    }

    private static String extraSensors() {
        List<Weather.Reading> readings = Weather.inTheValley("2023-06-01", 2, 10);
        for (Weather.Reading row : readings) {
            row.set(
                    "uvb",
                    row.isIn("2023-06-01T22:00:00Z", "2023-06-01T22:20:00Z")
                            ? 1.5
                            : 0.0018 * row.get("ghi") * row.sun().mu());
            row.set(
                    "module_temp",
                    row.isIn("2023-06-02T11:00:00Z", "2023-06-02T11:30:00Z")
                            ? 95
                            : row.get("temp_air") + 0.03 * row.get("ghi"));
        }
        return Weather.csv(
                "Two days with sensors that solqc has no checks for.",
                readings,
                List.of("ghi", "temp_air", "uvb", "module_temp"));
    }
}
