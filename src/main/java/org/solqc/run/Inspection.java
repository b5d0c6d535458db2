package org.solqc.run;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.solqc.input.DerivedInputs;
import org.solqc.input.Input;
import org.solqc.input.SeriesReader;
import org.solqc.input.reading.InputOptions;
import org.solqc.output.Json;
import org.solqc.output.Results;
import org.solqc.output.SeriesText;
import org.solqc.profile.Profile;
import org.solqc.series.Column;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;
import org.solqc.series.TimeForm;
import org.solqc.series.Zones;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextTable;

/** What was recognised in an input, what was assumed, and a station file for what is still needed. */
public final class Inspection {
    private final SeriesInfo info;
    private final InputOptions given;
    private final Map<String, String> needs = new LinkedHashMap<>();
    private final List<DoubleSummaryStatistics> values;

    public Inspection(Input input, Profile profile) {
        given = DerivedInputs.options(input);
        try (Series series = SeriesReader.inspect(input, profile.wanted())) {
            info = series.info();
            values = Stream.generate(DoubleSummaryStatistics::new)
                    .limit(info.columns().size())
                    .toList();
            for (Sample sample : series) {
                for (int i = 0; i < values.size(); i++) {
                    if (!Double.isNaN(sample.given(i))) {
                        values.get(i).accept(sample.given(i));
                    }
                }
            }
        }
        info.provenance().needs().forEach(need -> needs.put(need.key(), need.message()));
    }

    /** Without a zone, stamps are shown as the file has them and not as UTC. */
    private String time(long stamp) {
        String text = info.timeForm().format(stamp);
        return needs.containsKey("tz") ? text.replace("Z", "") : text;
    }

    public Results results() {
        SeriesInfo.Provenance source = info.provenance();
        SeriesInfo.Extent extent = info.extent();
        ZoneId zone = info.zone();
        String zoneName = zone == null ? null : Zones.name(zone);
        TextTable facts = new TextTable("l");
        source.files()
                .forEach(file -> facts.row(
                        "File",
                        file.name() + ": format " + SeriesText.formatOf(file) + ", " + file.encoding() + ", "
                                + Names.count(file.rows(), "row")));
        facts.row("Station", info.station());
        facts.row("Period", time(extent.first()) + " to " + time(extent.last()));
        facts.row("Step", info.step().words());
        if (info.timeForm() == TimeForm.INSTANT) {
            facts.row("Zone", Objects.toString(zoneName, "not known"));
            facts.row("Label", info.label());
        }
        facts.row(
                "Gaps",
                extent.gaps()
                        + (extent.gaps() == 0 ? "" : ", with " + Names.count(extent.absentRows(), "row") + " absent"));
        facts.row("Duplicates", extent.duplicates());
        facts.row("Source flags", source.sourceFlags().isEmpty() ? "none" : SeriesText.sourceFlags(source));
        facts.row("Unused", source.unusedColumns().isEmpty() ? "none" : String.join(", ", source.unusedColumns()));
        if (!info.textVariables().isEmpty()) {
            facts.row("Text", String.join(", ", info.textVariables()));
        }
        source.assumptions().forEach(assumption -> facts.row("Assumed", assumption));
        needs.values().forEach(need -> facts.row("Needed", need));

        Json summary = Json.summary()
                .put(
                        "files",
                        source.files().stream()
                                .map(file -> new Json()
                                        .put("name", file.name())
                                        .put("format", SeriesText.formatOf(file))
                                        .put("encoding", file.encoding())
                                        .put("rows", file.rows()))
                                .toList())
                .put("station", SeriesText.station(info))
                .put("tz", zoneName)
                .put("step", info.step())
                .put("label", info.label())
                .put("rows", extent.rows())
                .put("first", time(extent.first()))
                .put("last", time(extent.last()))
                .put("gaps", extent.gaps())
                .put("duplicates", extent.duplicates())
                .put("source_flags", source.sourceFlags())
                .put("unused_columns", source.unusedColumns())
                .put("assumptions", source.assumptions())
                .put("needs", needs);
        return addColumns(new Results(summary).say(facts)).warnAll(source.warnings());
    }

    private Results addColumns(Results results) {
        TextTable table = new TextTable("lllr", "variable", "column", "unit", "values", "min", "mean", "max");
        Json json = new Json();
        for (int i = 0; i < values.size(); i++) {
            Column column = info.columns().get(i);
            DoubleSummaryStatistics seen = values.get(i);
            table.row(Stream.concat(
                            Stream.of(column.variable(), column.header(), column.unit(), seen.getCount()),
                            DoubleStream.of(seen.getMin(), seen.getAverage(), seen.getMax())
                                    .mapToObj(figure -> seen.getCount() == 0 ? "" : Decimals.rounded(figure, 2)))
                    .toArray());
            json.put(
                    column.variable(),
                    new Json()
                            .put("header", column.header())
                            .put("unit", column.unit())
                            .put("values", seen.getCount())
                            .put("min", seen.getMin())
                            .put("max", seen.getMax()));
        }
        return results.put("columns", json).say(table);
    }

    public boolean needsMore() {
        return !needs.isEmpty();
    }

    /** A station file to be saved at {@code file}. */
    public String stationFile(Path file) {
        return new StationFileDraft(info, given, needs.keySet()).yaml(file);
    }
}
