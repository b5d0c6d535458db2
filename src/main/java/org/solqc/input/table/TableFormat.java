package org.solqc.input.table;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.Format;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.station.StationFile;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Header;
import org.solqc.input.text.TextHead;
import org.solqc.series.Variables;
import org.solqc.series.Zones;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlFile;
import org.solqc.support.yaml.YamlValue;

/** A network's or a logger's table, as a YAML file describes it. {@code docs/input.md} explains the keys. */
public final class TableFormat implements Format {
    private final String name;
    private final Optional<Path> file;
    private final YamlValue yaml;
    private final InputOptions conventions;
    private final @Nullable Pattern signature;
    private final Map<String, List<String>> columns = new LinkedHashMap<>();

    private TableFormat(String name, Optional<Path> file, YamlValue yaml) {
        this.file = file;
        this.name = name;
        this.yaml = yaml;
        this.conventions = StationFile.conventions(yaml);
        this.signature = yaml.find("recognise")
                .map(value -> pattern(value, value.text()))
                .orElse(null);
        yaml.get("columns")
                .entries()
                .forEach((variable, headers) ->
                        columns.put(Variables.checkName(variable, headers.place()), headers.texts()));
    }

    public static TableFormat builtIn(String name, YamlValue yaml) {
        return of(name, Optional.empty(), yaml);
    }

    public static TableFormat describedIn(Path file) {
        return of(String.valueOf(file.getFileName()), Optional.of(file), YamlFile.read(file));
    }

    private static TableFormat of(String name, Optional<Path> file, YamlValue yaml) {
        return new TableFormat(
                name,
                file,
                yaml.asFileWith(
                        "recognise",
                        "separator",
                        "decimal",
                        "skip_lines",
                        "headers",
                        "extra_fields",
                        "columns",
                        "aliases",
                        "units",
                        "scale",
                        "replace",
                        "missing",
                        "tz",
                        "tz_by_header",
                        "label",
                        "step",
                        "date_format",
                        "flags",
                        "station",
                        "station_file",
                        "station_column",
                        "zenith_column"));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Optional<Path> file() {
        return file;
    }

    @Override
    public boolean recognises(String firstLines) {
        return signature == null || signature.matcher(firstLines).find();
    }

    @Override
    public void read(TextHead head, FileReading file) throws IOException {
        file.declared = conventions.over(new InputOptions());
        new TableReader(head, this, file).read();
    }

    Map<String, List<String>> columns() {
        return columns;
    }

    List<String> headersOf(String variable) {
        return columns.getOrDefault(variable, List.of());
    }

    boolean usesAliases() {
        return yaml.find("aliases").map(YamlValue::isTrue).orElse(true);
    }

    boolean allowsExtraFields() {
        return yaml.get("extra_fields").isTrue();
    }

    List<String> fixedHeaders() {
        return yaml.get("headers").texts();
    }

    int skipLines() {
        return yaml.find("skip_lines")
                .map(value -> (int) Math.max(0, value.number()))
                .orElse(0);
    }

    @Nullable
    Character separator() {
        return character("separator", Map.of(",", ',', ";", ';', "|", '|', "tab", '\t', "spaces", Cells.SPACES));
    }

    @Nullable
    Character decimalMark() {
        return character("decimal", Map.of(",", ',', ".", '.'));
    }

    /** What a cell's number must become: one of the format's replacements, or the number times its scale. */
    DoubleUnaryOperator conversionOf(String variable) {
        double scale = yaml.get("scale").find(variable).map(YamlValue::number).orElse(1.0);
        Map<Double, Double> replacements = new HashMap<>();
        yaml.get("replace")
                .get(variable)
                .entries()
                .forEach((from, to) ->
                        replacements.put(YamlValue.number("a key of 'replace'", from, to.place()), to.number()));
        return value -> Decimals.denoise(replacements.getOrDefault(value, value) * scale);
    }

    boolean converts(String variable) {
        return yaml.get("scale").get(variable).isPresent()
                || yaml.get("replace").get(variable).isPresent();
    }

    /** What the header of a flag column adds to that of its value; empty if the format has no flags. */
    String flagSuffix() {
        return yaml.get("flags").with("suffix", "wrdc").get("suffix").textOr("");
    }

    /** The WRDC flag for each of the format's own. */
    Map<String, Byte> wrdcFlags() {
        Map<String, Byte> flags = new HashMap<>();
        yaml.get("flags").get("wrdc").entries().forEach((own, wrdc) -> {
            if (!wrdc.text().matches("\\d")) {
                throw wrdc.place().problem("a WRDC flag is a digit from 0 to 9.");
            }
            flags.put(own, Byte.valueOf(wrdc.text()));
        });
        return flags;
    }

    Map<String, ZoneId> zonesByHeader() {
        Map<String, ZoneId> zones = new HashMap<>();
        yaml.get("tz_by_header")
                .entries()
                .forEach((header, zone) -> zones.put(Header.keyOf(header), Zones.parse(zone.text(), zone.place())));
        return zones;
    }

    /** Patterns for the station's facts, with the station's id in place of {@code {id}}. */
    Map<String, Pattern> stationPatterns(String id) {
        Map<String, Pattern> patterns = new HashMap<>();
        yaml.get("station").with("name", "lat", "lon", "alt").entries().forEach((key, value) -> {
            Pattern pattern = withId(value, id);
            if (pattern.matcher("").groupCount() == 0) {
                throw value.place().problem("the pattern needs a group in round brackets, around the value to take.");
            }
            patterns.put(key, pattern);
        });
        return patterns;
    }

    /** The name of a file beside the data that holds the station's facts. */
    Optional<Pattern> stationFile(String id) {
        return yaml.find("station_file").map(value -> withId(value, id));
    }

    List<String> stationColumns() {
        return yaml.find("station_column")
                .map(YamlValue::texts)
                .orElse(List.of("station", "station_id", "stn", "site", "site_id"));
    }

    Optional<String> zenithColumn() {
        return yaml.find("zenith_column").map(YamlValue::text);
    }

    private @Nullable Character character(String key, Map<String, Character> known) {
        YamlValue value = yaml.get(key);
        if (value.isPresent() && !known.containsKey(value.text())) {
            throw value.place()
                    .problem("'" + key + "' must be one of: "
                            + new TreeSet<>(known.keySet())
                                    .stream().map(Names::quote).collect(Collectors.joining(" "))
                            + ".");
        }
        return value.isPresent() ? known.get(value.text()) : null;
    }

    private static Pattern withId(YamlValue value, String id) {
        return pattern(value, value.text().replace("{id}", Pattern.quote(id)));
    }

    private static Pattern pattern(YamlValue value, String regex) {
        try {
            return Pattern.compile(regex, Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
        } catch (PatternSyntaxException e) {
            throw value.place().problem("not a regular expression (" + e.getDescription() + "). Correct it.", e);
        }
    }
}
