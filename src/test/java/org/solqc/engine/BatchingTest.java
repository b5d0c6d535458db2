package org.solqc.engine;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.solqc.testing.FarSightedProfile;
import org.solqc.testing.Texts;

class BatchingTest {
    private static final Path FOLDER = Path.of("target", "batching");
    private static final Checker CHECKER =
            new Checker(Profiles.load(FarSightedProfile.in(FOLDER).toString()));

    /** Three days with gaps, stuck stretches, spikes and a stopped tracker, so that every kind of history matters. */
    private static List<Weather.Reading> troubledDays(long seed) {
        Random random = new Random(seed);
        List<Weather.Reading> rows =
                new ArrayList<>(new Weather(Weather.VALLEY, seed, day -> true).readings("2023-06-01", 3, 1));
        rows.subList(1440, 2880).forEach(row -> {
            row.set("dni", 0);
            row.set("dhi", row.get("ghi"));
        });
        int stuck = random.nextInt(1200);
        rows.subList(stuck, stuck + 150).forEach(row -> row.set("temp_air", 9));
        for (int i = 0; i < 30; i++) {
            rows.get(random.nextInt(rows.size()))
                    .set(Weather.VARIABLES.get(random.nextInt(7)), random.nextBoolean() ? 1500 : Double.NaN);
            rows.remove(random.nextInt(rows.size()));
        }
        rows.get(100 + random.nextInt(1200)).set("ghi", 1600);
        return rows;
    }

    private static List<String> verdicts(Input input, int batch, int threads) {
        List<String> verdicts = new ArrayList<>();
        try (CheckedSeries series = CheckedSeries.read(CHECKER, input, Progress.NONE)) {
            series.newPass(true)
                    .inBatchesOf(batch)
                    .withJobsAtOnce(threads)
                    .forEach(row -> verdicts.add(row.time() + " " + row.findings()
                            + row.variables().stream().map(row::flag).toList()));
        }
        return verdicts;
    }

    @Property(tries = 12, seed = "2")
    void batchesThreadsAndSplittingIntoFilesChangeNoFlag(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 300) int batch,
            @ForAll @IntRange(min = 2, max = 9) int threads,
            @ForAll @IntRange(min = 1, max = 4200) int cut) {
        List<Weather.Reading> rows = troubledDays(seed);
        Input reference = Input.files(write("twin.csv", Weather.inTheValley("2023-06-01", 3, 1)));
        List<String> expected = verdicts(Input.files(write("whole.csv", rows)).reference(reference), 2000, 1);
        assertThat(FarSightedProfile.CHECKS)
                .allSatisfy(check -> assertThat(expected.stream()
                                .filter(row -> row.contains(check + " failed"))
                                .count())
                        .as(check)
                        .isPositive());
        assertThat(expected).anyMatch(row -> row.contains("temp_air.flat failed"));
        Input split = Input.files(write("a.csv", rows.subList(cut, rows.size())), write("b.csv", rows.subList(0, cut)));
        assertThat(verdicts(split.reference(reference), batch, threads))
                .zipSatisfy(expected, (row, same) -> assertThat(row).isEqualTo(same));
    }

    private static Path write(String name, List<Weather.Reading> rows) {
        return Texts.write(FOLDER, name, Weather.csv("", rows, Weather.VARIABLES));
    }
}
