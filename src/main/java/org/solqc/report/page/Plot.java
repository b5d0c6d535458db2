package org.solqc.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.solqc.output.Json;
import org.solqc.series.Variables;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;

/** What one figure shows; {@code plots.js} draws it. */
public final class Plot {
    private static final int DIGITS = 5;

    final String title;
    String size = "half";
    private final Axis x;

    private final List<Json> layers = new ArrayList<>();
    private final Json json;

    /** How a layer is drawn. Bars stack in the order in which they are added. */
    public enum Style {
        LINE,
        DASHES,
        POINTS,
        BARS
    }

    /** Okabe and Ito's colours, which readers with any colour vision can tell apart, and two greys. */
    public enum Colour {
        BLUE,
        ORANGE,
        GREEN,
        PURPLE,
        SKY,
        RED,
        BLACK,
        GREY,
        PALE;

        /** The same in every plot. Orange and red are kept for flags. */
        public static Colour of(String variable) {
            int known = Variables.KNOWN.indexOf(variable);
            return known >= 0 ? List.of(BLUE, GREEN, PURPLE, SKY).get(known % 4) : variable.endsWith("2") ? SKY : BLACK;
        }

        /** A colour for each of several things of one kind. */
        public static Colour number(int index) {
            return values()[index % 7];
        }
    }

    public Plot(String title, Axis x, Axis y) {
        this.title = title;
        this.x = x;

        this.json = new Json().put("x", x.json()).put("y", y.json()).put("layers", layers);
    }

    /** Takes the page's whole width. */
    public Plot wide() {
        size = "wide";
        return this;
    }

    /** Takes a third of it. */
    public Plot small() {
        size = "third";
        return this;
    }

    /** Dragging across it zooms in. */
    public Plot zoomable() {
        json.put("zoomable", true);
        return wide();
    }

    /** A click on it opens the review of this variable, at the day or year under the pointer. */
    public Plot opening(String variable) {
        json.put("opens", variable);
        return this;
    }

    /** Adds a layer; a line needs rising {@code xs}, and breaks at NaN. An empty label keeps it out of the legend. */
    public Plot add(Style style, Colour colour, String label, double[] xs, double[] ys) {
        layers.add(layer(Names.lower(style.name()), colour, label, xs).put("y", rounded(ys)));
        return this;
    }

    /** Adds box plots at 0, 1, 2 and so on; each box is minimum, quartile, median, quartile and maximum. */
    public Plot boxes(Colour colour, String label, List<double[]> boxes) {
        layers.add(layer(
                        "boxes",
                        colour,
                        label,
                        IntStream.range(0, boxes.size()).asDoubleStream().toArray())
                .put("boxes", boxes.stream().map(Plot::rounded).toList()));
        return this;
    }

    /** Fills the area between the axes' ends with a picture. */
    public Plot picture(CellImage picture) {
        json.put("picture", picture.json());
        return this;
    }

    private Json layer(String style, Colour colour, String label, double[] xs) {
        return new Json()
                .put("style", style)
                .put("colour", Names.lower(colour.name()))
                .put("label", label)
                .put(
                        "x",
                        x.kind() == Axis.Kind.TIME
                                ? Arrays.stream(xs).mapToObj(Math::round).toList()
                                : rounded(xs));
    }

    private static List<Double> rounded(double[] values) {
        return Arrays.stream(values)
                .map(value -> value == 0 || !Double.isFinite(value)
                        ? value
                        : Decimals.round(
                                value, Math.max(0, DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value))))))
                .boxed()
                .toList();
    }

    Json json() {
        return json;
    }
}
