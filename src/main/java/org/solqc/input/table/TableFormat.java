package org.solqc.input.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.solqc.input.columns.ColumnChoice;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.Format;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.station.StationFile;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Header;
import org.solqc.input.text.TextHead;
import org.solqc.input.time.TimeRole;
import org.solqc.series.Variables;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextFiles;
import org.solqc.support.yaml.YamlFile;
import org.solqc.support.yaml.YamlValue;

/** A network's or a logger's table, as a YAML file describes it. {@code docs/formats.md} explains the keys. */
public final class TableFormat implements Format {
    private static final String[] KEYS = {
        "extends", "recognise", "note", "separator", "decimal", "skip_lines", "headers", "header_lines", "column_lines",
                "extra_fields", "footer", "where", "rows_by_variable", "across",
        "columns", "aliases", "units", "unit_spellings", "scale", "replace", "missing", "tz", "tz_by_header", "label",
                "step", "exact_stamps", "date_format", "year_in_title",
        "flags", "station", "station_file", "station_column", "zenith_column"
    };

    private final String name;
    private final Optional<Path> file;
    private final YamlValue yaml;
    private final InputOptions conventions;
    private final @Nullable Pattern signature;

    private TableFormat(String name, Optional<Path> file, YamlValue own) {
        this.file = file;
        this.name = name;
        this.yaml = withInherited(own);
        this.conventions = StationFile.conventions(yaml);
        conventions.scaled.addAll(yaml.get("scale").entries().keySet());
        conventions.exactStamps = yaml.get("exact_stamps").isTrue();
        this.signature = yaml.find("recognise").map(YamlValue::pattern).orElse(null);
        yaml.get("columns").entries().forEach((variable, headers) -> Variables.checkName(variable, headers.place()));
    }

    public static TableFormat builtIn(String name) {
        return new TableFormat(name, Optional.empty(), packaged(name).orElseThrow());
    }

    public static TableFormat describedIn(Path file) {
        return new TableFormat(String.valueOf(file.getFileName()), Optional.of(file), YamlFile.read(file));
    }

    private static Optional<YamlValue> packaged(String name) {
        return Optional.of(name)
                .filter(plain -> plain.matches("[a-z0-9-]+"))
                .flatMap(plain -> TextFiles.packaged("formats/" + plain + ".yaml"))
                .map(text -> YamlFile.parseBuiltIn(name + ".yaml", text));
    }

    private static YamlValue withInherited(YamlValue own) {
        return own.asFileWith(KEYS)
                .find("extends")
                .map(
                        parent -> own.over(
                                withInherited(
                                        packaged(parent.text())
                                                .orElseThrow(
                                                        () -> parent.place()
                                                                .problem(
                                                                        Names.quote(parent.text())
                                                                                + " is not a built-in description. Name one as 'solqc inspect' shows it, such as toa5.")))))
                .orElse(own);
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
        declare(file);
        new TableReader(head, this, file).read();
    }

    /** Tells a file what its network's conventions are. */
    public void declare(FileReading file) {
        file.format = name;
        file.declared = conventions.over(new InputOptions());
        yaml.find("note").ifPresent(note -> file.notes.assume(note.text()));
    }

    /** Takes the columns that it names, and then those that other names find. */
    public void choose(ColumnChoice choice, List<Header> headers) {
        chooseNamed(choice, headers);
        choice.takeByName(yaml.find("aliases").map(YamlValue::isTrue).orElse(true));
    }

    public void chooseNamed(ColumnChoice choice, List<Header> headers) {
        yaml.get("columns").entries().forEach((variable, names) -> {
            if (!TimeRole.isRole(variable)) {
                names.items().forEach(item -> choice.takeFirst(variable, matching(item, headers)));
            }
        });
    }

    /** The columns that it has for a variable or a part of the time, the best first. */
    List<Header> columnsOf(String variable, List<Header> headers) {
        return yaml.get("columns").get(variable).items().stream()
                .flatMap(item -> matching(item, headers).stream())
                .toList();
    }

    /** Tells whether it has a header for any variable or part of the time. */
    Predicate<Header> ownHeaders() {
        Set<String> keys = new HashSet<>();
        List<Pattern> patterns = new ArrayList<>();
        yaml.get("columns").entries().values().stream()
                .flatMap(names -> names.items().stream())
                .filter(name -> !name.text().startsWith("#"))
                .forEach(name -> patternOf(name)
                        .ifPresentOrElse(
                                patterns::add, () -> keys.addAll(List.of(name.text(), Header.keyOf(name.text())))));
        keys.remove("");
        return header -> keys.contains(header.text())
                || keys.contains(header.key())
                || keys.contains(header.fullKey())
                || patterns.stream()
                        .anyMatch(pattern -> pattern.matcher(header.text()).matches());
    }

    private static List<Header> matching(YamlValue name, List<Header> headers) {
        return patternOf(name)
                .map(pattern -> headers.stream()
                        .filter(header -> pattern.matcher(header.text()).matches())
                        .toList())
                .orElseGet(() -> Header.named(name.text(), headers));
    }

    /** A name between slashes is a regular expression. */
    private static Optional<Pattern> patternOf(YamlValue name) {
        String text = name.text();
        return text.length() > 2 && text.startsWith("/") && text.endsWith("/")
                ? Optional.of(name.pattern(text.substring(1, text.length() - 1)))
                : Optional.empty();
    }

    /** One of its keys, for the class that knows what that key means. */
    public YamlValue get(String key) {
        return yaml.get(key);
    }

    int skipLines() {
        return yaml.find("skip_lines")
                .map(value -> (int) Math.max(0, value.number()))
                .orElse(0);
    }

    @Nullable
    Character separator() {
        Map<String, Character> known = Map.of(",", ',', ";", ';', "|", '|', "tab", '\t', "spaces", Cells.SPACES);
        YamlValue value = yaml.get("separator");
        if (value.isPresent() && !known.containsKey(value.text())) {
            throw value.place()
                    .problem("'separator' must be one of: "
                            + known.keySet().stream().sorted().map(Names::quote).collect(Collectors.joining(" "))
                            + ".");
        }
        return value.isPresent() ? known.get(value.text()) : null;
    }

    /** What a cell's number must become: one of the format's replacements, or the number times its scale. */
    @Nullable
    DoubleUnaryOperator conversionOf(String variable) {
        if (!yaml.get("scale").get(variable).isPresent()
                && !yaml.get("replace").get(variable).isPresent()) {
            return null;
        }
        double scale = yaml.get("scale").find(variable).map(YamlValue::number).orElse(1.0);
        Map<Double, Double> replacements = new HashMap<>();
        yaml.get("replace")
                .get(variable)
                .entries()
                .forEach((from, to) ->
                        replacements.put(YamlValue.number("a key of 'replace'", from, to.place()), to.number()));
        return value -> Decimals.denoise(replacements.getOrDefault(value, value) * scale);
    }

    /** A regular expression of which the first group is taken, with the station's id in place of {@code {id}}. */
    static Pattern grouped(YamlValue value, String id) {
        Pattern pattern = withId(value, id);
        if (pattern.matcher("").groupCount() == 0) {
            throw value.place().problem("the pattern needs a group in round brackets, around the value to take.");
        }
        return pattern;
    }

    static Pattern withId(YamlValue value, String id) {
        return value.pattern(value.text().replace("{id}", Pattern.quote(id)));
    }
}
