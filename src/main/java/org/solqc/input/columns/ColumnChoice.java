package org.solqc.input.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.text.Header;
import org.solqc.input.time.TimeRole;
import org.solqc.series.Column;
import org.solqc.series.Quantity;
import org.solqc.series.RawValues;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;

/**
 * Decides which column holds each variable, and asks where that is not clear. The user's word counts first, then the
 * format's, then the usual names, and last what a header's words mean. A later way only adds variables.
 */
public final class ColumnChoice {
    private final FileReading file;
    private final List<Header> headers;
    private final Place place;
    private final Supplier<Preview> preview;

    private final UnitChoice units;
    private final Map<String, Header> chosen = new HashMap<>();
    private final Set<Header> taken = new HashSet<>();
    private final Set<Header> passedOver = new HashSet<>();

    /** Variables that have a column, or that the user dropped. */
    private final Set<String> settled = new HashSet<>();

    private final Set<String> foundByWords = new HashSet<>();

    /** Whether nothing but the words of the headers found any variable. */
    private boolean onlyByWords;

    private @Nullable RadiationSearch search;

    /** A variable and where it is. */
    public record Use(Column column, Header header) {
        public int index() {
            return header.index();
        }
    }

    /** {@code preview} is asked only where headers leave a doubt, and must give the same each time. */
    public ColumnChoice(FileReading file, List<Header> headers, Place place, Supplier<Preview> preview) {
        this.file = file;
        this.headers = headers;
        this.place = place;
        this.preview = preview;
        this.units = new UnitChoice(file, headers, place, preview);
        file.headers = headers.stream().map(Header::text).toList();
        file.options.columns.forEach(this::takeNamedByUser);
    }

    private void takeNamedByUser(String variable, InputOptions.Named named) {
        settled.add(variable);
        boolean unwanted = !file.options.reads(variable)
                || (file.headersOnly && Header.named(named.header(), headers).isEmpty());
        if (!TimeRole.isRole(variable) && !named.header().isEmpty() && !unwanted) {
            take(variable, Header.require(named.header(), named.place(), headers, place));
        }
    }

    /** Marks a column as serving some other end, such as the time or flags. */
    public void claim(Header header) {
        taken.add(header);
    }

    /** Keeps a column from being taken by its name, though it is still listed as unused. */
    public void passOver(Header header) {
        passedOver.add(header);
    }

    /** Takes the first of the columns that one of a format's names for a variable fits, unless it has one already. */
    public void takeFirst(String variable, List<Header> fitting) {
        List<Header> free =
                fitting.stream().filter(header -> !taken.contains(header)).toList();
        if (isOpen(variable) && !free.isEmpty()) {
            take(variable, free.get(0));
            if (free.size() > 1) {
                noteFirstTaken(variable, free);
            }
        }
    }

    /** Takes the column that the file itself declares to be a variable, and asks if there are several. */
    public void takeDeclared(Function<Header, Optional<String>> variableOf) {
        candidates(variableOf).forEach((variable, found) -> {
            List<Header> ours = found.stream()
                    .filter(header -> header.text().equalsIgnoreCase(variable))
                    .toList();
            takeOrAsk(variable, ours.size() == 1 ? ours : found);
        });
    }

    /** Takes the columns that have a name of the user's and, with {@code byAliases}, any other that is understood. */
    public void takeByName(boolean byAliases) {
        Map<String, String> usersOwn = usersOwnHeaders(byAliases);
        Function<Header, Optional<String>> byUsersName = header -> Optional.ofNullable(
                usersOwn.getOrDefault(header.key(), usersOwn.get(header.key().replaceFirst("avg$", ""))));
        candidates(header -> byUsersName
                        .apply(header)
                        .or(() ->
                                byAliases && !isWindDirection(header) ? Aliases.variableOf(header) : Optional.empty()))
                .forEach(this::takeOrAsk);
        if (byAliases) {
            onlyByWords = chosen.isEmpty();
            candidates(header -> HeaderWords.variableOf(header, file)
                            .or(() -> HeaderWords.variableOf(HeaderWords.withoutSharedPrefix(header, headers), file)))
                    .forEach(this::takeByWords);
        }
    }

    /** Takes a column that has no name as ghi, with a warning, if its values leave little doubt. */
    public void takeIfSunlight(Header header) {
        if (chosen.isEmpty() && isOpen(Variables.GHI) && search().isSunlightInWatts(header)) {
            take(Variables.GHI, header);
            file.warn(
                    0,
                    "the table does not name its variable. It was taken as ghi, because it is zero at night and follows the sun. If not, give --column VARIABLE="
                            + header.text() + ".");
        }
    }

    /** Ends the choice. What is still unclear is asked when the file begins. */
    public List<Use> finish() {
        if (chosen.isEmpty() && !file.options.only.isEmpty()) {
            throw place.problem("no column is " + file.options.only + ". The headers are "
                    + Header.listed(search().likelyFirst(headers)) + ". Name it with --column " + file.options.only
                    + "=HEADER.");
        }
        if (chosen.isEmpty()) {
            file.notes.ask(
                    "columns.ghi",
                    place,
                    "no column is a variable that solqc knows. " + whyPassedOver()
                            + search().proposal()
                                    .map(proposal -> proposal + " Name other variables in the same way.")
                                    .orElse("Name one with --column, such as --column ghi=HEADER.")
                            + " The headers are " + Header.listed(search().likelyFirst(headers)) + ".");
        } else if (lacksRadiation()) {
            search().seemingSunlight()
                    .forEach(header -> file.notes.unreadRadiation.add(Header.listed(List.of(header))));
            Optional<String> proposal = search().proposal().map(text -> "no column is named as radiation, but " + text);
            if (onlyByWords && file.facts().lat != null) {
                proposal.ifPresent(text ->
                        file.notes.ask("columns.ghi", place, text + " To check the weather alone, give --column ghi="));
            } else {
                proposal.ifPresent(text -> file.warn(0, text));
            }
        }
        return chosen.keySet().stream().sorted(outputOrder()).map(this::use).toList();
    }

    private String whyPassedOver() {
        List<Header> named = headers.stream()
                .filter(header -> passedOver.contains(header)
                        && Aliases.variableOf(header).isPresent())
                .toList();
        return named.isEmpty()
                ? ""
                : "The file describes " + Header.listed(named) + " as another quantity, or as a maximum or the like. ";
    }

    /**
     * Where a column such as ghi_raw shows that solqc has corrected ghi, that column is read as ghi, so that it joins
     * with raw files. The corrected values come along under a name of their own.
     */
    public List<Use> withRawColumns(List<Use> uses, Predicate<Use> isOwnOutput) {
        List<Use> all = new ArrayList<>(uses);
        for (Use use : uses) {
            String variable = use.column().variable();
            String key = use.header().key().replaceFirst("total$", "") + Header.keyOf(RawValues.SUFFIX);
            boolean inLedger = file.options.ledger.stream()
                    .anyMatch(entry -> entry.forColumn(variable, variable).isPresent());
            unused().stream()
                    .filter(header -> header.key().equals(key)
                            && header.remarks().equals(use.header().remarks()))
                    .filter(header -> !use.column().text() && (inLedger || isOwnOutput.test(use)))
                    .findFirst()
                    .ifPresent(raw -> {
                        claim(raw);
                        all.set(all.indexOf(use), new Use(use.column(), raw));
                        all.add(new Use(use.column().named(variable + RawValues.CORRECTED), use.header()));
                    });
        }
        return all;
    }

    /** Known variables first, in their usual order, then the user's own by name. */
    public static Comparator<String> outputOrder() {
        return Comparator.<String>comparingInt(variable ->
                        Variables.KNOWN.contains(variable) ? Variables.KNOWN.indexOf(variable) : Integer.MAX_VALUE)
                .thenComparing(Comparator.naturalOrder());
    }

    /** Notes the columns that were left, with those that may be radiation first. */
    public void reportUnused() {
        List<Header> unused = unused().stream()
                .filter(header -> !header.text().isEmpty())
                .sorted(Comparator.comparing(header -> !HeaderWords.hintsAtRadiation(header)))
                .toList();
        (search == null ? unused : search.likelyFirst(unused))
                .forEach(header -> file.notes.unusedColumns.add(Names.printable(header.text())));
    }

    private Map<String, String> usersOwnHeaders(boolean byAliases) {
        Map<String, String> variables = new HashMap<>();
        // A described format has its own meaning and scale for a header such as TD, so nothing is guessed in it.
        file.wanted.definitions().values().stream()
                .filter(definition -> byAliases || !definition.optional())
                .forEach(definition ->
                        definition.headers().forEach(header -> variables.put(Header.keyOf(header), definition.name())));
        file.options.headers.forEach(
                (variable, names) -> names.forEach(header -> variables.put(Header.keyOf(header), variable)));
        file.wanted.names().stream()
                .filter(variable -> !Variables.KNOWN.contains(variable))
                .forEach(variable -> variables.put(Header.keyOf(variable), variable));
        variables.remove("");
        return variables;
    }

    /** "Dir" with no unit is the direction where it stands beside the wind's speed. */
    private boolean isWindDirection(Header header) {
        return header.key().equals("dir")
                && StatedUnits.of(header, file).findAny().isEmpty()
                && headers.stream()
                        .anyMatch(other -> Math.abs(other.index() - header.index()) == 1
                                && other.key().matches("(wind|ws|speed|spd).*"))
                && headers.stream()
                        .noneMatch(other -> Aliases.variableOf(other)
                                .filter(Variables.DHI::equals)
                                .isPresent());
    }

    private Map<String, List<Header>> candidates(Function<Header, Optional<String>> variableOf) {
        Map<String, List<Header>> candidates = new TreeMap<>(outputOrder());
        for (Header header : unused()) {
            variableOf
                    .apply(header)
                    .filter(variable -> isOpen(variable) && !passedOver.contains(header))
                    .filter(variable ->
                            header.text().equals(variable) || !HeaderWords.contradicts(header, variable, headers))
                    .ifPresent(variable -> candidates
                            .computeIfAbsent(variable, key -> new ArrayList<>())
                            .add(header));
        }
        return candidates;
    }

    private void takeOrAsk(String variable, List<Header> found) {
        if (file.wanted.definitionOf(variable).optional() && leaveOutIfUnclear(variable, found)) {
            return;
        }
        if (found.size() > 1) {
            file.notes.ask(
                    "columns." + variable,
                    place,
                    found.size() + " columns could be " + variable + ": " + Header.listed(found)
                            + ". Choose one with --column " + variable + "=HEADER, such as --column " + variable + "="
                            + Collections.max(
                                            found,
                                            Comparator.comparing(
                                                    header -> header.key().matches(".*(normal|mean|avg|hor).*")))
                                    .asOption(headers)
                            + ".");
        }
        take(variable, found.get(0));
    }

    /** A run that is complete without such a column is stopped for nothing but a doubt about its ghi. */
    private void takeByWords(String variable, List<Header> all) {
        if (!Variables.KNOWN.contains(variable) && !file.wanted.names().contains(variable)) {
            return;
        }
        boolean needed = onlyByWords || !file.options.only.isEmpty();
        if (!needed && !file.notes.isInspecting() && Variables.isShortwave(variable) && file.facts().lat == null) {
            settled.add(variable);
            file.notes.unreadRadiation.add(Header.listed(all));
            file.warn(
                    0,
                    Header.listed(all) + " could be " + variable
                            + ", but was not checked. To have it checked, give --lat and --lon.");
            return;
        }
        List<Header> found =
                Variables.quantity(variable) == Quantity.IRRADIANCE ? all : firstOfSeveralSensors(variable, all);
        if (needed || (variable.equals(Variables.GHI) && lacksRadiation()) || !leaveOutIfUnclear(variable, found)) {
            foundByWords.add(variable);
            takeOrAsk(variable, found);
        }
    }

    /** Of weather sensors that differ only in their number, the first is taken. A lone letter, as in T_C, says least. */
    private List<Header> firstOfSeveralSensors(String variable, List<Header> all) {
        Function<Header, String> letters = header -> header.key().replaceAll("\\d", "");
        boolean numbered = all.size() > 1
                && all.get(0).key().matches(".*\\d.*")
                && all.stream()
                        .allMatch(header -> letters.apply(header).equals(letters.apply(all.get(0)))
                                || header.key().matches("\\D{1,2}"));
        if (numbered) {
            noteFirstTaken(variable, all);
        }
        return numbered ? all.subList(0, 1) : all;
    }

    private void noteFirstTaken(String variable, List<Header> all) {
        file.notes.assume("Of " + Header.listed(all) + ", the first was taken as " + variable
                + ". For another, give --column " + variable + "=HEADER.");
    }

    private boolean leaveOutIfUnclear(String variable, List<Header> found) {
        if (found.size() == 1 && units.isClear(variable, found.get(0))) {
            return false;
        }
        settled.add(variable);
        file.warn(
                0,
                Header.listed(found) + " could be " + variable + ", but "
                        + (found.size() > 1 ? "only one can" : "solqc does not know its unit")
                        + ", so it was not checked. To have it checked, give --column " + variable + "=HEADER"
                        + (found.size() > 1 ? "." : " and --unit."));
        return true;
    }

    private boolean lacksRadiation() {
        return isOpen(Variables.GHI)
                && chosen.keySet().stream()
                        .noneMatch(variable -> file.wanted.modelOf(variable).matches("ghi|dni|dhi|poa_global"));
    }

    private boolean isOpen(String variable) {
        return !settled.contains(variable) && file.options.reads(variable);
    }

    private List<Header> unused() {
        return headers.stream().filter(header -> !taken.contains(header)).toList();
    }

    private RadiationSearch search() {
        if (search == null) {
            List<Header> unused = unused().stream()
                    .filter(header -> !passedOver.contains(header))
                    .toList();
            search = new RadiationSearch(
                    file,
                    headers,
                    unused,
                    new SunLikeness(unused.isEmpty() ? Preview.NONE : preview.get(), file.facts()));
        }
        return search;
    }

    private void take(String variable, Header header) {
        chosen.put(variable, header);
        settled.add(variable);
        taken.add(header);
    }

    private Use use(String variable) {
        Header header = Objects.requireNonNull(chosen.get(variable));
        return new Use(
                file.wanted.column(
                        variable, header.text(), units.of(variable, header, foundByWords.contains(variable))),
                header);
    }
}
