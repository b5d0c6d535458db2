package org.solqc.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.solqc.cli.Run;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

/** The published profiles flag real minutes exactly as each release did. */
class SameFlagsIT {
    /** A file, or a folder of one station's files, and its options. Two of the MIDC positions are rough guesses. */
    private static final String SERIES = """
            bsrn
            dtu --lat 55.79064 --lon 12.52505 --alt 50
            csv/dtu_2025_03.csv --lat 55.79064 --lon 12.52505 --alt 50
            pangaea/DAA_radiation_2020-01.tab.gz
            pangaea/SPO_radiation_2017-04.tab.gz
            surfrad/slv16001.dat
            surfrad/psu17001.dat
            surfrad/brw21001.dat
            solrad/hnx19126.dat
            toa5/MET_2015_11_11.dat --lat 35.054 --lon -106.539 --tz UTC-7
            toa5/MET_2015_11_11_2231.dat --lat 35.054 --lon -106.539 --tz UTC-7
            midc/midc_20181014.txt --lat 40 --lon -105
            midc/midc_raw_20181018.txt --lat 32.23 --lon -110.96 --column ghi=#8
            midc/midc_raw_short_header_20191115.txt --lat 30 --lon -92
            """;

    @TempDir
    Path folder;

    static Stream<Arguments> runs() {
        return Release.all().stream()
                .flatMap(release -> SERIES.lines()
                        .flatMap(series -> Stream.of("endorse", "bsrn", "pvps")
                                .map(profile -> Arguments.of(release, series, profile))));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void theFlaggedCsvIsTheSameByteForByte(Release release, String series, String profile) throws IOException {
        List<String> words = List.of(series.split(" ", -1));
        Path data = Real.data(words.get(0));
        List<Object> validate = List.of(
                "validate",
                Files.isDirectory(data) ? Texts.list(data) : data,
                words.subList(1, words.size()),
                List.of("--profile", profile, "-o"));
        Path then = folder.resolve("then.csv");
        Path now = folder.resolve("now.csv");

        release.run(validate, then);
        Run.ok(validate, now);

        assertThat(Files.mismatch(then, now)).as("the first byte that differs").isEqualTo(-1);
    }
}
