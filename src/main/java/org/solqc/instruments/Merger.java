package org.solqc.instruments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.solqc.input.Contents;
import org.solqc.output.Json;
import org.solqc.output.Output;
import org.solqc.output.Results;
import org.solqc.page.Axis;
import org.solqc.page.Chart;
import org.solqc.page.Page;
import org.solqc.series.Step;
import org.solqc.text.TextTable;

/** Joins daily series, in order of preference, into one record. */
public final class Merger {
    private final Bench bench;
    private final String variable;
    private final List<Track> sources = new ArrayList<>();
    private final Track merged;
    /** For each day, its place among the sources, or -1. */
    private final List<Integer> origins = new ArrayList<>();

    private final TextTable used = new TextTable("lrl", "source", "days used", "its period");
    private final TextTable overlaps = Agreement.table("overlap");
    private final Results results;

    /** Each file of the bench is one source. */
    public Merger(Bench bench, String variable) {
        this.bench = bench;
        this.variable = variable;
        boolean namesDiffer = bench.files.stream()
                        .map(file -> file.file().getFileName())
                        .distinct()
                        .count()
                == bench.files.size();
        for (Contents file : bench.files) {
            String name = String.valueOf(namesDiffer ? file.file().getFileName() : file.file());
            sources.add(Tracks.daily(name, bench.open(new Bench.Source(name, List.of(file.file()), ""), variable)));
        }
        Track first = sources.get(0);
        for (Track source : sources) {
            if (!source.unit.equals(first.unit)) {
                throw bench.problem("the unit of " + (source.unit.isEmpty() ? source : first).name
                        + " is not known. Put it in the header, as in 'ghi [MJ/m2]'.");
            }
        }
        merged = new Track(variable, first.unit, first.step, first.form, first.summed && !first.unit.isEmpty());
        LongSummaryStatistics span = sources.stream()
                .flatMapToLong(source -> source.rows().mapToLong(source::start))
                .summaryStatistics();
        for (long day = span.getMin(); day <= span.getMax(); day += Step.DAY) {
            addDay(day);
        }
        results = describe();
    }

    private void addDay(long day) {
        int flag = Sunshine.ABSENT;
        for (int place = 0; place < sources.size(); place++) {
            Track source = sources.get(place);
            int row = source.rowAt(day);
            if (row >= 0 && !Double.isNaN(source.value(row))) {
                merged.add(day, source.value(row), source.flag(row));
                origins.add(place);
                return;
            }
            // A gap keeps the reason that its first source gives, such as a rejection.
            flag = row >= 0 && flag == Sunshine.ABSENT ? source.flag(row) : flag;
        }
        merged.add(day, Double.NaN, flag);
        origins.add(-1);
    }

    private Results describe() {
        List<Json> sourcesJson = new ArrayList<>();
        List<Json> overlapsJson = new ArrayList<>();
        List<double[]> values =
                sources.stream().map(source -> source.over(merged, 1, 0)).toList();
        for (int i = 0; i < sources.size(); i++) {
            used.row(
                    sources.get(i).name,
                    Collections.frequency(origins, i),
                    sources.get(i).period());
            sourcesJson.add(new Json().put("name", sources.get(i).name).put("days", Collections.frequency(origins, i)));
            for (int later = i + 1; later < sources.size(); later++) {
                double[] preferred = values.get(i);
                double[] other = values.get(later);
                Agreement agreement = new Agreement(
                        preferred,
                        other,
                        merged.rows()
                                .filter(row -> !Double.isNaN(preferred[row] + other[row]))
                                .toArray());
                if (agreement.n > 0) {
                    agreement.addTo(overlaps, sources.get(later).name + " - " + sources.get(i).name);
                    overlapsJson.add(new Json()
                            .put("reference", sources.get(i).name)
                            .put("test", sources.get(later).name)
                            .putAll(agreement.json()));
                }
            }
        }
        return Tracks.counted(bench.results(), merged, "The record has a value")
                .put("sources", sourcesJson)
                .put("overlaps", overlapsJson)
                .say(used)
                .say(
                        overlapsJson.isEmpty()
                                ? "The sources do not overlap, so their bias cannot be told."
                                : "Where sources overlap" + merged.inUnit() + ":\n" + overlaps);
    }

    public Results results() {
        return results;
    }

    public void write(Output output) {
        Tracks.write(
                output,
                merged,
                variable,
                List.of("source"),
                row -> List.of(origins.get(row) < 0 ? "" : sources.get(origins.get(row)).name));
    }

    public Page page() {
        Chart chart =
                new Chart("Daily values by source", Axis.time("date"), Axis.of(variable + merged.inUnit())).zoomable();
        for (int i = 0; i < sources.size(); i++) {
            int place = i;
            int[] rows = merged.rows().filter(row -> origins.get(row) == place).toArray();
            chart.add(
                    Chart.Style.POINTS,
                    Chart.Colour.number(i),
                    sources.get(i).name,
                    Arrays.stream(rows).mapToDouble(merged::start).toArray(),
                    Arrays.stream(rows).mapToDouble(merged::value).toArray());
        }
        Page page = new Page("Merged record of " + variable, merged.period())
                .section("Record")
                .chart(chart)
                .table(used);
        if (overlaps.rows().size() > 1) {
            page.section("Overlaps" + merged.inUnit()).table(overlaps);
        }
        bench.describeOn(page);
        return page;
    }
}
