package org.solqc.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.testing.Packaged;
import org.solqc.testing.Texts;

/** Each stated limit, under a small heap. */
class LimitsIT {
    private static final String ROWS = "time,temp_air\n2023-06-01,1\n2023-06-02,1\n";

    @TempDir
    Path folder;

    private String refusal(Object... arguments) {
        return Packaged.in(folder).smallHeap().run(arguments).refused();
    }

    private Path gzipped(String start, String repeated, int times) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("in.gz")), 1 << 16)) {
            out.write(start.getBytes(UTF_8));
            byte[] bytes = repeated.getBytes(UTF_8);
            for (int i = 0; i < times; i++) {
                out.write(bytes);
            }
        }
        return folder.resolve("in.gz");
    }

    @Test
    void aLineWithoutEnd() throws IOException {
        assertThat(refusal("validate", gzipped("", "1".repeat(1 << 20), 300)))
                .contains("line 1", "limit of 1000000 characters");
        assertThat(refusal("validate", gzipped(ROWS + "2023-06-03,1\n".repeat(9000), "1".repeat(1 << 20), 300)))
                .contains("line 9004", "limit of 1000000 characters");
    }

    @Test
    void tooManyColumnsOrVariables() {
        assertThat(refusal(
                        "validate", Texts.write(folder, "in.csv", "time" + ",a".repeat(30_000) + "\n2023-06-01,1\n")))
                .contains("limit of 20000 columns");
        assertThat(refusal(
                        "validate",
                        Texts.write(folder, "in.csv", ROWS),
                        IntStream.range(0, 65)
                                .mapToObj(i -> "--column=v" + i + "=temp_air")
                                .toList()))
                .contains("more than 64 variables");
    }

    @Test
    void yamlThatIsHugeDeepOrFullOfAliases() {
        Function<String, String> station = yaml -> refusal(
                "validate", Texts.write(folder, "in.csv", ROWS), "--station", Texts.write(folder, "s.yaml", yaml));
        assertThat(station.apply("# filler\n".repeat(400_000))).contains("larger than 3 MB");
        assertThat(station.apply("missing: " + "[".repeat(50_000))).contains("nested at most 20 deep");
        assertThat(station.apply(IntStream.range(1, 30)
                        .mapToObj(i -> "k" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n")
                        .collect(Collectors.joining("", "k: &a0 [1]\n", ""))))
                .contains("at most 50 aliases");
    }

    @Test
    void aWorkbookOrArchiveThatUnpacksToTooMuch() {
        Map<String, String> book = Samples.workbook(Samples.SHEET);
        book.put("xl/sharedStrings.xml", "<si><t>a</t></si>".repeat(2_000_000));
        assertThat(refusal("validate", Texts.write(folder, "in.xlsx", Samples.zip(book))))
                .contains("limit for a workbook");
        assertThat(refusal(
                        "validate",
                        Texts.write(
                                folder,
                                "in.zip",
                                Samples.zip(IntStream.rangeClosed(0, 100_000)
                                        .boxed()
                                        .collect(Collectors.toMap(i -> i + ".csv", i -> ""))))))
                .contains("more than 100000 files");
    }

    @Test
    void aPictureOfTooManyPixels() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(20_000, 11_000, BufferedImage.TYPE_BYTE_BINARY), "png", png);
        assertThat(refusal("chart", Texts.write(folder, "huge.png", png.toByteArray())))
                .contains("200 million pixels");
    }

    @Test
    void timesTooFarApartAndHistoryTooLong() {
        assertThat(refusal(
                        "totals",
                        Texts.write(folder, "in.csv", "time,ghi\n2023-06-01,1\n2023-06-02,1\n9023-06-02,1\n"),
                        "--period",
                        "day"))
                .contains("line 4", "1600 to 2199");
        Path seconds = Texts.write(
                folder,
                "in.csv",
                IntStream.range(0, 510_000)
                        .mapToObj(i -> (1_700_000_000 + i) + ",1\n")
                        .collect(Collectors.joining("", "time,temp_air\n", "")));
        assertThat(refusal(
                        "validate",
                        seconds,
                        "--profile",
                        Texts.write(folder, "p.yaml", "history:\n  back: {variable: temp_air, lag: 30d}\n")))
                .contains("more than 500000 rows");
    }
}
