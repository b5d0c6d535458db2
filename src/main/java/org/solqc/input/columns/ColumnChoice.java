package org.solqc.input.columns;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.solqc.error.Place;
import org.solqc.input.reading.FileReading;
import org.solqc.input.text.Header;
import org.solqc.input.time.TimeRole;
import org.solqc.series.Column;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;

/** Decides which column holds each variable, and asks where that is not clear. */
public final class ColumnChoice {
    private final UnitChoice units;
    private final FileReading file;
    private final List<Header> headers;
    private final Place place;
    private final Map<String, Header> chosen = new HashMap<>();
    private final Set<Header> taken = new HashSet<>();

    /** A variable and where it is. */
    public record Use(Column column, Header header) {
        public int index() {
            return header.index();
        }
    }

    /** Starts a choice among the headers that do not already serve as the time. */
    public ColumnChoice(FileReading file, List<Header> headers, Collection<Header> timeHeaders, Place place) {
        this.file = file;
        this.headers = headers;
        this.place = place;
        this.units = new UnitChoice(file, place);
        taken.addAll(timeHeaders);
        file.headers = headers.stream().map(Header::text).toList();
    }

    /** Takes first the user's columns, then the format's own headers, then those that aliases find. */
    public List<Use> choose(Map<String, List<String>> formatHeaders, boolean byAliases) {
        Set<String> settled = new HashSet<>();
        file.options.columns.forEach((variable, named) -> {
            settled.add(variable);
            boolean passedOver = !file.options.reads(variable)
                    || (file.headersOnly
                            && Header.named(named.header(), headers).isEmpty());
            if (!TimeRole.isRole(variable) && !named.header().isEmpty() && !passedOver) {
                take(variable, Header.require(named.header(), named.place(), headers, place));
            }
        });
        formatHeaders.forEach((variable, names) -> {
            if (!TimeRole.isRole(variable) && !settled.contains(variable) && file.options.reads(variable)) {
                names.stream()
                        .flatMap(name -> Header.named(name, headers).stream())
                        .filter(header -> !taken.contains(header))
                        .findFirst()
                        .ifPresent(header -> take(variable, header));
            }
        });
        settled.addAll(chosen.keySet());
        candidates(byAliases).forEach((variable, found) -> {
            if (settled.contains(variable) || !file.options.reads(variable)) {
                return;
            }
            if (file.wanted.definitionOf(variable).optional()
                    && (found.size() > 1 || !units.isClear(variable, found.get(0)))) {
                file.warn(
                        0,
                        Header.listed(found) + " could be " + variable + ", but "
                                + (found.size() > 1 ? "only one can" : "solqc does not know its unit")
                                + ", so it was not checked. To have it checked, give --column " + variable + "=HEADER"
                                + (found.size() > 1 ? "." : " and --unit."));
                return;
            }
            if (found.size() > 1) {
                file.notes.need(
                        "columns." + variable,
                        place.problem(found.size() + " columns could be " + variable + ": " + Header.listed(found)
                                + ". Choose one with --column " + variable + "=HEADER."));
            }
            take(variable, found.get(0));
        });
        if (chosen.isEmpty() && !file.options.only.isEmpty()) {
            throw place.problem("no column is " + file.options.only + ". The headers are " + Header.listed(headers)
                    + ". Name it with --column " + file.options.only + "=HEADER.");
        }
        if (chosen.isEmpty()) {
            file.notes.need(
                    "columns.ghi",
                    place.problem("no column is a variable that solqc knows. The headers are " + Header.listed(headers)
                            + ". Name one with --column, such as --column ghi=HEADER."));
        }
        return chosen.keySet().stream().sorted(outputOrder()).map(this::use).toList();
    }

    /** Known variables first, in their usual order, then the user's own by name. */
    public static Comparator<String> outputOrder() {
        return Comparator.<String>comparingInt(variable ->
                        Variables.KNOWN.contains(variable) ? Variables.KNOWN.indexOf(variable) : Integer.MAX_VALUE)
                .thenComparing(Comparator.naturalOrder());
    }

    /** Marks a column as serving some other end, such as flags. */
    public void claim(Header header) {
        taken.add(header);
    }

    public void reportUnused() {
        headers.stream()
                .filter(header -> !taken.contains(header) && !header.text().isEmpty())
                .forEach(header -> file.notes.unusedColumns.add(Names.printable(header.text())));
    }

    private Map<String, List<Header>> candidates(boolean byAliases) {
        Map<String, String> usersOwn = new HashMap<>();
        // A described format has its own meaning and scale for a header such as TD, so nothing is guessed in it.
        file.wanted.definitions().values().stream()
                .filter(definition -> byAliases || !definition.optional())
                .forEach(definition ->
                        definition.headers().forEach(header -> usersOwn.put(Header.keyOf(header), definition.name())));
        file.wanted.names().stream()
                .filter(variable -> !Variables.KNOWN.contains(variable))
                .forEach(variable -> usersOwn.put(Header.keyOf(variable), variable));
        Map<String, List<Header>> candidates = new TreeMap<>(outputOrder());
        for (Header header : headers) {
            if (!taken.contains(header)) {
                Optional.ofNullable(usersOwn.get(header.key()))
                        .or(() -> Optional.ofNullable(usersOwn.get(header.key().replaceFirst("avg$", ""))))
                        .or(() -> byAliases ? Aliases.variableOf(header) : Optional.empty())
                        .ifPresent(variable -> candidates
                                .computeIfAbsent(variable, key -> new ArrayList<>())
                                .add(header));
            }
        }
        return candidates;
    }

    private void take(String variable, Header header) {
        chosen.put(variable, header);
        taken.add(header);
    }

    private Use use(String variable) {
        Header header = Objects.requireNonNull(chosen.get(variable));
        return new Use(file.wanted.column(variable, header.text(), units.of(variable, header)), header);
    }
}
