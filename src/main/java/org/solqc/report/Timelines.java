package org.solqc.report;

import java.util.ArrayList;
import java.util.List;
import org.solqc.engine.JudgedRow;
import org.solqc.report.page.Axis;
import org.solqc.report.page.Page;
import org.solqc.report.page.Plot;
import org.solqc.series.Column;
import org.solqc.series.Quality;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;

/** Daily and monthly values against time. */
final class Timelines implements Section {
    private static final long MOST_POINTS = 20_000;

    private final SeriesInfo info;
    private final List<JudgedRow> rows = new ArrayList<>();
    private final long stride;
    private long seen;

    Timelines(SeriesInfo info) {
        this.info = info;
        this.stride = info.extent().rows() / MOST_POINTS + 1;
    }

    @Override
    public void accept(JudgedRow row) {
        if (!info.step().isSubDaily() && (seen++ % stride == 0 || !row.failed().isEmpty())) {
            rows.add(row);
        }
    }

    @Override
    public void addTo(Page page) {
        if (!rows.isEmpty()) {
            page.section("Values").text("Drag across a plot to zoom in.");
        }
        for (int i = 0; i < info.columns().size(); i++) {
            Column column = info.columns().get(i);
            Plot plot = new Plot(column.variable(), Axis.time("date"), Axis.of(Section.titleOf(column))).zoomable();
            boolean any = addPoints(plot, i, Quality.GOOD, Plot.Colour.BLUE);
            any |= addPoints(plot, i, Quality.UNTESTED, Plot.Colour.GREY);
            any |= addPoints(plot, i, Quality.SUSPECT, Plot.Colour.ORANGE);
            any |= addPoints(plot, i, Quality.BAD, Plot.Colour.RED);
            if (any) {
                page.plot(plot);
            }
        }
    }

    private boolean addPoints(Plot plot, int variable, Quality quality, Plot.Colour colour) {
        List<Sample> samples = rows.stream()
                .filter(row -> row.verdict().quality(variable) == quality)
                .map(JudgedRow::sample)
                .toList();
        if (!samples.isEmpty()) {
            plot.add(
                    Plot.Style.POINTS,
                    colour,
                    quality.toString(),
                    samples.stream().mapToDouble(Sample::stamp).toArray(),
                    samples.stream()
                            .mapToDouble(sample -> sample.value(variable))
                            .toArray());
        }
        return !samples.isEmpty();
    }
}
