package org.solqc.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.solqc.testing.Generated;

class SampleFilesTest {
    @Test
    void theSamplesAreWhatTheGeneratorMakes() {
        SampleFiles.texts().forEach((name, text) -> Generated.assertCurrent("test-data/" + name, text));
    }

    @Test
    void theSampleChartIsWhatTheGeneratorDraws() throws IOException {
        File file = new File("test-data/synthetic-chart-1980-06-21.png");
        BufferedImage drawn = new DrawnChart(3, 0.6, new Color(40, 40, 150), true, false).image();
        if (Generated.isRegenerating()) {
            ImageIO.write(drawn, "png", file);
        }
        BufferedImage saved = ImageIO.read(file);
        long differing = IntStream.range(0, drawn.getWidth() * drawn.getHeight())
                .filter(i -> saved.getRGB(i % drawn.getWidth(), i / drawn.getWidth())
                        != drawn.getRGB(i % drawn.getWidth(), i / drawn.getWidth()))
                .count();
        assertThat(differing)
                .as("pixels that differ, beyond those that another Java may smooth differently")
                .isLessThan(drawn.getWidth() * 30L);
    }
}
