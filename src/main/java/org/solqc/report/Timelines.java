package org.solqc.report;

import java.util.ArrayList;
import java.util.List;
import org.solqc.engine.JudgedRow;
import org.solqc.page.Axis;
import org.solqc.page.Chart;
import org.solqc.page.Page;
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
            Chart chart = new Chart(column.variable(), Axis.time("date"), Axis.of(Section.titleOf(column))).zoomable();
            boolean any = addPoints(chart, i, Quality.GOOD, Chart.Colour.BLUE);
            any |= addPoints(chart, i, Quality.UNTESTED, Chart.Colour.GREY);
            any |= addPoints(chart, i, Quality.SUSPECT, Chart.Colour.ORANGE);
            any |= addPoints(chart, i, Quality.BAD, Chart.Colour.RED);
            if (any) {
                page.chart(chart);
            }
        }
    }

    private boolean addPoints(Chart chart, int variable, Quality quality, Chart.Colour colour) {
        List<Sample> samples = rows.stream()
                .filter(row -> row.verdict().quality(variable) == quality)
                .map(JudgedRow::sample)
                .toList();
        if (!samples.isEmpty()) {
            chart.add(
                    Chart.Style.POINTS,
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
