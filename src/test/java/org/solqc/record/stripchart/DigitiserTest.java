package org.solqc.record.stripchart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.cli.Run;
import org.solqc.samples.DrawnChart;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

class DigitiserTest {
    @TempDir
    Path folder;

    private Path save(BufferedImage image, String name) throws IOException {
        ImageIO.write(
                image,
                name.substring(name.lastIndexOf('.') + 1),
                folder.resolve(name).toFile());
        return folder.resolve(name);
    }

    @ParameterizedTest
    @CsvSource({
        "1,0,2828A0,false,png",
        "2,1,2828A0,true,tif",
        "3,-1,642882,true,jpg",
        "4,1,202020,false,jpg",
        "5,-1,A02030,true,png",
        "6,0.5,642882,true,tif",
        "7,1,202020,true,tif",
        "8,-0.7,5060B0,true,jpg",
        "9,1,5060B0,false,tif",
        "10,0,A02030,false,jpg"
    })
    void aDrawnChartIsMeasuredWithinTwoPerCent(long seed, double skew, String ink, boolean brokenCloud, String format)
            throws IOException {
        DrawnChart chart = new DrawnChart(seed, skew, Color.decode("#" + ink), brokenCloud, true);
        JsonNode measured = Run.summary("chart", save(chart.image(), "day." + format), "--ppi", 300, "--traces", folder)
                .at("/charts/0");

        assertThat(measured.get("area_cm2").asDouble()).isCloseTo(chart.areaInCm2(), withinPercentage(2));
        assertThat(folder.resolve("day.overlay.png")).isNotEmptyFile();
    }

    @Test
    void aDatedChartGivesItsTraceAgainstTime() {
        Run.ok(
                "chart",
                "test-data/synthetic-chart-1980-06-21.png",
                "--lat",
                46.8,
                "--lon",
                7,
                "-o",
                folder.resolve("areas.csv"));
        assertThat(Csv.read(folder.resolve("areas.csv")).get(0)).containsEntry("time", "1980-06-21");
        List<Map<String, String>> trace = Csv.read(folder.resolve("synthetic-chart-1980-06-21.trace.csv"));
        assertThat(trace.get(0).get("time")).startsWith("1980-06-21T03:4");
        assertThat(trace.stream()
                        .mapToDouble(row -> Csv.number(row, "height [mm]"))
                        .max()
                        .orElseThrow())
                .isCloseTo(
                        Arrays.stream(new DrawnChart(3, 0, Color.BLUE, true, false).heights())
                                        .max()
                                        .orElseThrow()
                                * 25.4
                                / 300,
                        within(0.5));
    }

    @Test
    void whatIsNoChartHasNoArea() throws IOException {
        Random random = new Random(1);
        BufferedImage noise = new BufferedImage(900, 300, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 900 * 300).forEach(at -> noise.setRGB(at % 900, at / 900, random.nextInt()));
        byte[] jpeg = Texts.bytes(save(new DrawnChart(1, 0, Color.BLUE, false, false).image(), "whole.jpg"));
        for (Path file : List.of(
                save(new DrawnChart(1, 1, Color.BLUE, false, true).image(false), "blank.tif"),
                save(new DrawnChart(2, 0, Color.BLUE, false, false).image(false), "blank.png"),
                save(noise, "noise.png"),
                save(new BufferedImage(900, 300, BufferedImage.TYPE_INT_RGB), "black.png"),
                Texts.write(folder, "text.png", "no picture"),
                Texts.write(folder, "cut.jpg", Arrays.copyOf(jpeg, jpeg.length / 2)))) {
            assertThat(Run.refusal("chart", file, "-o", folder.resolve("areas.csv")))
                    .contains(file.toString());
        }
        assertThat(folder.resolve("areas.csv")).doesNotExist();
    }
}
