package org.solqc.output;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import org.solqc.profile.Profile;
import org.solqc.series.Position;
import org.solqc.series.SeriesInfo;
import org.solqc.series.TimeForm;
import org.solqc.series.Zones;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextTable;

/** Says what was read and assumed, for a person and for a summary. */
public final class SeriesText {
    private SeriesText() {}

    public static TextTable describe(SeriesInfo info, Profile profile) {
        SeriesInfo.Provenance source = info.provenance();
        TextTable table = new TextTable("l");
        List<String> formats =
                source.files().stream().map(SeriesText::formatOf).distinct().toList();
        String files = source.files().size() == 1
                ? source.files().get(0).name()
                : Names.count(source.files().size(), "file");
        if (info.lacksItsRadiation()) {
            table.row(
                    "Not read",
                    "No radiation was read, so none was checked. It may be in " + Names.some(source.unreadRadiation())
                            + ". Name it with --column.");
        }
        table.row(
                "Read",
                files + " (" + String.join(", ", formats) + "): "
                        + Names.count(info.extent().rows(), "row") + ", " + info.period());
        table.row("Station", info.station());
        table.row("Step", clock(info));
        List<String> renamed = info.columns().stream()
                .filter(column -> !column.header().equals(column.heading())
                        && !(column.unit().isStandard()
                                && Names.lower(column.header()).matches(column.variable() + "( \\[.*)?")))
                .map(column -> column.heading() + " = " + Names.printable(column.header()))
                .toList();
        if (!renamed.isEmpty()) {
            table.row("Columns", String.join(", ", renamed));
        }
        if (!source.unusedColumns().isEmpty()) {
            table.row("Unused", Names.some(source.unusedColumns()));
        }
        if (!source.sourceFlags().isEmpty()) {
            table.row("Source flags", sourceFlags(source));
        }
        info.references().descriptions().forEach(reference -> table.row("Reference", reference));
        CorrectionsText.addTo(table, info);
        table.row("Profile", profile.name() + (profile.checks().isEmpty() ? ", without its checks" : ""));
        source.assumptions().forEach(assumption -> table.row("Assumed", assumption));
        return table;
    }

    /** What solqc writes is plain CSV to its users. */
    public static String formatOf(SeriesInfo.SourceFile file) {
        return file.format().equals("solqc") ? "csv" : file.format();
    }

    private static String clock(SeriesInfo info) {
        ZoneId zone = info.zone();
        String gaps = info.extent().gaps() == 0
                ? ""
                : "; " + Names.count(info.extent().gaps(), "gap") + " with "
                        + Names.count(info.extent().absentRows(), "row") + " absent";
        if (info.timeForm() != TimeForm.INSTANT) {
            return info.step().words()
                    + (zone == null ? ", by the station's own days" : ", by days in " + Zones.name(zone))
                    + gaps;
        }
        return info.step().words() + ", stamped at the " + info.label()
                + (zone == null ? "" : ", in " + Zones.name(zone)) + gaps;
    }

    public static String sourceFlags(SeriesInfo.Provenance source) {
        return source.sourceFlags().entrySet().stream()
                .map(flag -> Names.count(flag.getValue(), "value") + " with WRDC flag " + flag.getKey())
                .collect(Collectors.joining(", "));
    }

    public static Json station(SeriesInfo info) {
        Position position = info.station().position();
        Json station = new Json()
                .put("lat", position == null ? null : position.lat())
                .put("lon", position == null ? null : position.lon())
                .put("alt", info.station().alt());
        if (!info.station().name().isEmpty()) {
            station.put("name", info.station().name());
        }
        return station;
    }

    /** The start of every summary that is about one series. */
    public static Json summary(SeriesInfo info, Profile profile) {
        Json summary = Json.summary()
                .put("profile", new Json().put("name", profile.name()).put("sha256", profile.sha256()))
                .put("station", station(info))
                .put("step", info.step())
                .put("label", info.label())
                .put("rows", info.extent().rows())
                .put("first", info.timeForm().format(info.extent().first()))
                .put("last", info.timeForm().format(info.extent().last()))
                .put("references", info.references().descriptions());
        return CorrectionsText.addTo(summary, info);
    }
}
