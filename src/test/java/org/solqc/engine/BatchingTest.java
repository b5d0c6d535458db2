package org.solqc.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.solqc.input.Input;
import org.solqc.run.CheckedSeries;
import org.solqc.run.Progress;
import org.solqc.samples.Weather;
import org.solqc.testing.Texts;

class BatchingTest {
    private static final Checker CHECKER = new Checker(Profiles.load("endorse"));

    /** A day with gaps, stuck stretches and spikes, so that every kind of history matters. */
    private static List<Weather.Reading> troubledDay(long seed) {
        Random random = new Random(seed);
        List<Weather.Reading> rows =
                new ArrayList<>(new Weather(Weather.VALLEY, seed, day -> false).readings("2023-06-01", 1, 1));
        int stuck = random.nextInt(1200);
        rows.subList(stuck, stuck + 150).forEach(row -> row.set("temp_air", 9));
        for (int i = 0; i < 30; i++) {
            rows.get(random.nextInt(rows.size()))
                    .set(Weather.VARIABLES.get(random.nextInt(7)), random.nextBoolean() ? 1500 : Double.NaN);
            rows.remove(random.nextInt(rows.size()));
        }
        return rows;
    }

    private static List<String> verdicts(Input input, int batch) {
        List<String> verdicts = new ArrayList<>();
        try (CheckedSeries series = CheckedSeries.read(CHECKER, input, Progress.NONE)) {
            series.newPass(true)
                    .inBatchesOf(batch)
                    .forEach(row -> verdicts.add(row.time() + " " + row.findings()
                            + row.variables().stream().map(row::flag).toList()));
        }
        return verdicts;
    }

    @Property(tries = 12, seed = "2")
    void batchSizeAndSplittingIntoFilesChangeNoFlag(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 300) int batch,
            @ForAll @IntRange(min = 1, max = 1400) int cut)
            throws IOException {
        List<Weather.Reading> rows = troubledDay(seed);
        Path folder = Files.createDirectories(Path.of("target", "batching"));
        Path whole = Texts.write(folder, "whole.csv", Weather.csv("", rows, Weather.VARIABLES));
        Path early = Texts.write(folder, "b.csv", Weather.csv("", rows.subList(0, cut), Weather.VARIABLES));
        Path late = Texts.write(folder, "a.csv", Weather.csv("", rows.subList(cut, rows.size()), Weather.VARIABLES));
        List<String> expected = verdicts(Input.files(whole), 2000);
        assertThat(expected).anyMatch(row -> row.contains("temp_air.flat failed"));
        assertThat(verdicts(Input.files(late, early), batch))
                .zipSatisfy(expected, (row, same) -> assertThat(row).isEqualTo(same));
    }
}
