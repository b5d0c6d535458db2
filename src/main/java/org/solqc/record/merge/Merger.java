package org.solqc.record.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import org.solqc.input.reading.FileContents;
import org.solqc.output.Json;
import org.solqc.output.Output;
import org.solqc.output.Results;
import org.solqc.record.AgreementStatistics;
import org.solqc.record.InstrumentFiles;
import org.solqc.record.InstrumentSeries;
import org.solqc.record.Resampling;
import org.solqc.record.sunshine.Sunshine;
import org.solqc.report.page.Axis;
import org.solqc.report.page.Page;
import org.solqc.report.page.Plot;
import org.solqc.series.RawValues;
import org.solqc.series.Step;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.TextTable;

/** Joins daily series, in order of preference, into one record. */
public final class Merger {
    private final InstrumentFiles instruments;
    private final String variable;
    private final List<InstrumentSeries> sources = new ArrayList<>();

    /** By place, those that were corrected, as they were before. */
    private final Map<Integer, InstrumentSeries> raws = new HashMap<>();

    private final InstrumentSeries merged;
    /** For each day, its place among the sources, or -1. */
    private final List<Integer> origins = new ArrayList<>();

    private final TextTable used = new TextTable("lrl", "source", "days used", "its period");
    private final TextTable overlaps = AgreementStatistics.table("overlap");
    private final Results results;

    /** Each file of the bench is one source. */
    public Merger(InstrumentFiles instruments, String variable) {
        this.instruments = instruments;
        this.variable = variable;
        boolean namesDiffer = instruments.files.stream()
                        .map(file -> file.file().getFileName())
                        .distinct()
                        .count()
                == instruments.files.size();
        for (FileContents file : instruments.files) {
            String name = String.valueOf(namesDiffer ? file.file().getFileName() : file.file());
            InstrumentFiles.Instrument source = new InstrumentFiles.Instrument(name, List.of(file.file()), "");
            sources.add(Resampling.daily(name, instruments.openWithFilled(source, variable)));
            instruments
                    .openRaw(source, variable)
                    .ifPresent(raw -> raws.put(sources.size() - 1, Resampling.daily(name, raw)));
        }
        InstrumentSeries first = sources.get(0);
        for (InstrumentSeries source : sources) {
            if (!source.unit.equals(first.unit)) {
                throw instruments.problem("the unit of " + (source.unit.isEmpty() ? source : first).name
                        + " is not known. Put it in the header, as in 'ghi [MJ/m2]'.");
            }
        }
        merged = new InstrumentSeries(
                variable, first.unit, first.step, first.form, first.summed && !first.unit.isEmpty());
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
            InstrumentSeries source = sources.get(place);
            int row = source.rowAt(day);
            if (row >= 0 && !Double.isNaN(source.value(row))) {
                merged.add(source, row);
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
                AgreementStatistics agreement = new AgreementStatistics(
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
        return Resampling.counted(instruments.results(), merged, "The record has a value")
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
        Resampling.write(
                output,
                merged,
                variable,
                raws.isEmpty() ? List.of("source") : List.of("source", variable + RawValues.SUFFIX + merged.inUnit()),
                row -> raws.isEmpty() ? List.of(nameAt(row)) : List.of(nameAt(row), Decimals.rounded(rawAt(row), 4)));
    }

    private String nameAt(int row) {
        return origins.get(row) < 0 ? "" : sources.get(origins.get(row)).name;
    }

    private double rawAt(int row) {
        InstrumentSeries raw = raws.getOrDefault(origins.get(row), merged);
        int place = raw.rowAt(merged.start(row));
        return place < 0 ? Double.NaN : raw.value(place);
    }

    public Page page() {
        Plot plot =
                new Plot("Daily values by source", Axis.time("date"), Axis.of(variable + merged.inUnit())).zoomable();
        for (int i = 0; i < sources.size(); i++) {
            int place = i;
            int[] rows = merged.rows().filter(row -> origins.get(row) == place).toArray();
            plot.add(
                    Plot.Style.POINTS,
                    Plot.Colour.number(i),
                    sources.get(i).name,
                    Arrays.stream(rows).mapToDouble(merged::start).toArray(),
                    Arrays.stream(rows).mapToDouble(merged::value).toArray());
        }
        Page page = new Page("Merged record of " + variable, merged.period())
                .section("Record")
                .plot(plot)
                .table(used);
        if (overlaps.rows().size() > 1) {
            page.section("Overlaps" + merged.inUnit()).table(overlaps);
        }
        instruments.describeOn(page);
        return page;
    }
}
