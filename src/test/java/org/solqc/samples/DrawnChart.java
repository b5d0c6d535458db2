package org.solqc.samples;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A strip chart at 300 ppi with a known area, on yellowed paper with a printed grid and stains. */
public record DrawnChart(long seed, double skewDegrees, Color ink, boolean brokenCloud, boolean grainy) {
    private static final int WIDTH = 2600;
    private static final int HEIGHT = 900;
    private static final int BASELINE = 780;

    /** In pixels above the baseline, for each column. */
    public double[] heights() {
        Random random = new Random(seed);
        int sunrise = 400 + random.nextInt(350);
        int length = WIDTH - 2 * sunrise + random.nextInt(100);
        double peak = 150 + random.nextInt(480);
        double[] heights = new double[WIDTH];
        double shade = 1;
        double target = 1;
        for (int x = sunrise; x < sunrise + length; x++) {
            target = brokenCloud && random.nextInt(30) == 0 ? Math.min(1, 0.3 + random.nextDouble()) : target;
            shade += 0.2 * (target - shade);
            heights[x] = shade * peak * Math.pow(Math.sin(Math.PI * (x - sunrise) / length), 1.2);
        }
        return heights;
    }

    public double areaInCm2() {
        return Arrays.stream(heights()).sum() / 13_950;
    }

    public BufferedImage image() {
        return image(true);
    }

    public BufferedImage image(boolean withTrace) {
        Random random = new Random(seed);
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.setPaint(new java.awt.GradientPaint(0, 0, new Color(243, 233, 200), WIDTH, 0, new Color(228, 210, 165)));
        pen.fillRect(0, 0, WIDTH, HEIGHT);
        pen.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                grainy ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
        pen.rotate(Math.toRadians(skewDegrees), WIDTH / 2.0, HEIGHT / 2.0);
        pen.setColor(List.of(new Color(215, 130, 80), new Color(110, 165, 120), new Color(150, 150, 150))
                .get((int) (seed % 3)));
        for (int at = 0; at < WIDTH; at += 60) {
            pen.setStroke(new BasicStroke(at % 300 == 0 ? 3 : 1.5f));
            pen.draw(new Line2D.Double(at, 0, at, HEIGHT));
            pen.draw(new Line2D.Double(0, at, WIDTH, at));
        }
        if (withTrace) {
            drawTrace(pen, random);
        }
        for (int stain = 0; stain < 6; stain++) {
            pen.setColor(new Color(120, 75, 25, 50 + random.nextInt(70)));
            pen.fill(new Ellipse2D.Double(
                    random.nextInt(WIDTH - 200),
                    random.nextInt(HEIGHT - 100),
                    40 + random.nextInt(220),
                    40 + random.nextInt(140)));
        }
        pen.dispose();
        for (int at = 0; grainy && at < WIDTH * HEIGHT; at++) {
            Color colour = new Color(image.getRGB(at % WIDTH, at / WIDTH));
            IntUnaryOperator shaken = part -> Math.max(0, Math.min(255, part + random.nextInt(17) - 8));
            image.setRGB(
                    at % WIDTH,
                    at / WIDTH,
                    new Color(
                                    shaken.applyAsInt(colour.getRed()),
                                    shaken.applyAsInt(colour.getGreen()),
                                    shaken.applyAsInt(colour.getBlue()))
                            .getRGB());
        }
        return image;
    }

    private void drawTrace(Graphics2D pen, Random random) {
        double[] heights = heights();
        // Every other chart has no night, and the pen skips once.
        int[] drawn = IntStream.range(80, WIDTH - 80)
                .filter(x -> seed % 2 == 1 || heights[x - 1] + heights[x + 1] > 0)
                .toArray();
        int skip = drawn[drawn.length / 3 + random.nextInt(100)];
        Path2D line = new Path2D.Double();
        for (int x : drawn) {
            if (x == drawn[0] || (x >= skip && x < skip + 15)) {
                line.moveTo(x, BASELINE - heights[x]);
            } else {
                line.lineTo(x, BASELINE - heights[x]);
            }
        }
        pen.setColor(ink);
        pen.setStroke(new BasicStroke(3 + seed % 4, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.draw(line);
        pen.fill(new Ellipse2D.Double(300, 300, 25, 18));
    }
}
