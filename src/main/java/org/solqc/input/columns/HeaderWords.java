package org.solqc.input.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solqc.input.reading.FileReading;
import org.solqc.input.text.Header;
import org.solqc.series.Quantity;
import org.solqc.series.Unit;
import org.solqc.series.UnitSpellings;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.Vocabulary;
import org.solqc.support.yaml.YamlValue;

/** Tells which variable a header names from what its words mean and from its unit, by {@code vocabulary/words.yaml}. */
public final class HeaderWords {
    private static final YamlValue YAML = Vocabulary.file("words");
    private static final Pattern NOT_THE_AIR =
            Pattern.compile(YAML.get("not_the_air").text());
    private static final String STATED_UNIT = "unit";

    /** A shorter piece of a word could be found in too many. */
    private static final int SHORTEST_PIECE = 3;

    private static final int LONGEST_WORD = 40;
    private static final Map<String, List<String>> MEANINGS = new HashMap<>();
    private static final List<Phrase> PHRASES = new ArrayList<>();
    private static final List<Pattern> PASSED_OVER =
            YAML.get("passed_over_parts").texts().stream().map(Pattern::compile).toList();

    /** One set of meanings that names a variable. */
    private record Phrase(String variable, Set<String> required, Set<String> allowed, boolean needsUnit) {}

    static {
        YAML.get("passed_over").texts().forEach(word -> MEANINGS.put(word, List.of()));
        for (String key : List.of("meanings", "compounds")) {
            Vocabulary.keysByText(YAML.get(key))
                    .forEach((word, meanings) -> MEANINGS.put(word, List.of(meanings.split(" ", -1))));
        }
        YAML.get("variables")
                .entries()
                .forEach((variable, phrases) -> phrases.texts().forEach(text -> PHRASES.add(phrase(variable, text))));
    }

    private HeaderWords() {}

    private static Phrase phrase(String variable, String text) {
        List<String> words = List.of(text.split(" ", -1));
        return new Phrase(
                variable,
                words.stream()
                        .filter(word -> !word.endsWith("?") && !word.equals(STATED_UNIT))
                        .collect(Collectors.toSet()),
                words.stream().map(word -> word.replace("?", "")).collect(Collectors.toSet()),
                words.contains(STATED_UNIT));
    }

    /** The variable, if every word is understood and a unit that the header states fits it. */
    public static Optional<String> variableOf(Header header, FileReading file) {
        return byText(header, file)
                .or(() -> header.description().isEmpty()
                        ? Optional.empty()
                        : byText(
                                header.remarks().stream()
                                        .reduce(
                                                Header.of(header.index(), header.description()),
                                                Header::with,
                                                (one, other) -> one),
                                file));
    }

    private static Optional<String> byText(Header header, FileReading file) {
        if (Aliases.isStatistic(header)) {
            return Optional.empty();
        }
        Optional<Unit> stated = StatedUnits.of(header, file).findFirst();
        if (stated.isEmpty() && StatedUnits.hasForeign(header)) {
            return Optional.empty();
        }
        String name = header.text()
                .substring(0, Math.min(header.text().length(), 200))
                .replaceFirst(" in (?=\\S+$)", " ");
        for (Pattern part : PASSED_OVER) {
            name = part.matcher(name).replaceAll(" ");
        }
        List<String> words = Header.of(0, name).words().stream()
                .filter(word -> !List.of().equals(MEANINGS.get(word)) || word.length() == 1)
                .toList();
        for (int unitWords = 0; unitWords <= Math.min(Aliases.MOST_UNIT_WORDS, words.size() - 1); unitWords++) {
            Optional<Unit> unit = unitWords == 0 ? stated : Aliases.unitAtEnd(words, unitWords);
            Optional<String> variable = unitWords > 0 && unit.isEmpty()
                    ? Optional.empty()
                    : meaningsOf(words.subList(0, words.size() - unitWords), header)
                            .flatMap(meanings -> variableOf(meanings, unit, file));
            if (variable.isPresent()) {
                return variable.filter(found -> !Aliases.isOfTheAir(found)
                        || !NOT_THE_AIR.matcher(header.text()).find());
            }
        }
        return Optional.empty();
    }

    /** A first word that most headers share, and that means nothing here, is the name of the station or the logger. */
    static Header withoutSharedPrefix(Header header, List<Header> all) {
        if (header.words().size() < 2 || knows(header.words().get(0))) {
            return header;
        }
        long sharing = all.stream()
                .filter(other -> other.words().indexOf(header.words().get(0)) == 0)
                .count();
        if (sharing < 3 || 2 * sharing < all.size()) {
            return header;
        }
        Header rest = Header.of(header.index(), header.text().replaceFirst("^\\W*[\\p{L}\\d]+", ""));
        return new Header(rest.index(), rest.text(), rest.fullKey(), rest.words(), header.remarks(), "");
    }

    public static boolean knows(String word) {
        return meaningsOf(Header.keyOf(word)).isPresent()
                || PASSED_OVER.stream().anyMatch(part -> part.matcher(word).matches());
    }

    /** Whether its description or brackets say that it is not this variable, or it is the u of a wind beside its v. */
    static boolean contradicts(Header header, String variable, List<Header> all) {
        return isFound("contradictions", variable, header.description())
                || header.remarks().stream()
                        .anyMatch(remark -> isFound("contradictions_in_brackets", variable, Names.lower(remark.text())))
                || (header.key().matches("u\\d*m?")
                        && all.stream()
                                .anyMatch(other ->
                                        other.key().equals("v" + header.key().substring(1))));
    }

    private static boolean isFound(String list, String variable, String text) {
        return YAML.get(list)
                .find(variable)
                .filter(words -> words.pattern().matcher(text).find())
                .isPresent();
    }

    /** Whether its name or description rules out that it is ghi. A description of global radiation may well name its parts. */
    static boolean rulesOutGhi(Header header) {
        String name = String.join(" ", header.words()) + " " + header.text().replaceAll("(?<=[a-z])(?=[A-Z])", " ");
        // A remark such as "with POA and GHI" tells of the station, and not of this column.
        boolean listsSensors =
                header.remarks().stream().anyMatch(remark -> remark.text().matches("(?i)(?=.*poa).*ghi.*"));
        return (Aliases.isStatistic(header) && !listsSensors)
                || isFound("contradictions", "ghi", header.description())
                || YAML.get("not_ghi")
                        .pattern()
                        .matcher(name + " " + header.description().replaceFirst("(?i).*global.*", ""))
                        .find();
    }

    /** Whether any word of a header speaks of sunlight. */
    public static boolean hintsAtRadiation(Header header) {
        return Stream.concat(header.words().stream(), Header.wordsOf(header.description()).stream())
                .flatMap(word -> meaningsOf(word).stream())
                .flatMap(List::stream)
                .anyMatch(meaning -> meaning.matches("global|solar|radiation|shortwave|sun|tilted|insolation"));
    }

    /** The unit that the usual size of a variable's values shows, if that is not the standard one. */
    static Optional<Unit> unitOfSize(String variable, DoubleSupplier usualValue) {
        return YAML.get("sizes").get(variable).entries().entrySet().stream()
                .filter(size -> {
                    List<YamlValue> range = size.getValue().items();
                    double value = usualValue.getAsDouble();
                    return value >= range.get(0).number()
                            && value <= range.get(1).number();
                })
                .map(size -> Unit.of(size.getKey()))
                .findFirst();
    }

    private static Optional<String> variableOf(Set<String> meanings, Optional<Unit> unit, FileReading file) {
        return PHRASES.stream()
                .filter(phrase -> meanings.containsAll(phrase.required())
                        && phrase.allowed().containsAll(meanings))
                .filter(phrase -> unit.map(stated -> fits(stated, phrase.variable(), file))
                        .orElse(!phrase.needsUnit()))
                .map(Phrase::variable)
                .findFirst();
    }

    private static boolean fits(Unit unit, String variable, FileReading file) {
        Quantity quantity = file.wanted.ruleUnitOf(variable).quantity();
        return quantity == Quantity.OTHER || quantity == unit.quantity();
    }

    /** Empty if a word of the name is unknown. In brackets, the known words count and the others do not. */
    private static Optional<Set<String>> meaningsOf(List<String> words, Header header) {
        Set<String> all = new HashSet<>();
        String joined = String.join("", words);
        for (String word : words.get(0).length() == 1
                        && MEANINGS.getOrDefault(joined, List.of()).size() > 1
                ? List.of(joined)
                : words) {
            Optional<List<String>> meanings = meaningsOf(word);
            if (meanings.isEmpty()) {
                return Optional.empty();
            }
            all.addAll(meanings.get());
        }
        header.remarks().stream()
                .filter(remark ->
                        !remark.isUnit() && UnitSpellings.findAny(remark.text()).isEmpty())
                .flatMap(remark -> Header.wordsOf(remark.text()).stream())
                .filter(word -> word.length() > 1 && !word.equals("in"))
                .forEach(word -> all.addAll(MEANINGS.getOrDefault(word, List.of())));
        return Optional.of(all);
    }

    private static Optional<List<String>> meaningsOf(String word) {
        String letters = word.replaceFirst("(?<=..)(avg|mean)$", MEANINGS.containsKey(word) ? "$1" : "")
                .replaceFirst("\\d+$", "");
        if (letters.isEmpty() || MEANINGS.containsKey(letters)) {
            return Optional.of(MEANINGS.getOrDefault(letters, List.of()));
        }
        return letters.length() > LONGEST_WORD ? Optional.empty() : pieces(letters);
    }

    /** The meanings of the known words that run together in one, the longest first. */
    private static Optional<List<String>> pieces(String word) {
        if (MEANINGS.containsKey(word) && (word.length() >= SHORTEST_PIECE || word.matches("in|up|dn"))) {
            return Optional.of(MEANINGS.get(word));
        }
        for (int cut = word.length() - 2; cut >= 2; cut--) {
            String piece = word.substring(0, cut);
            List<String> first = cut >= SHORTEST_PIECE || piece.matches("[sl]w") ? MEANINGS.get(piece) : null;
            Optional<List<String>> rest = first == null ? Optional.empty() : pieces(word.substring(cut));
            if (first != null && rest.isPresent()) {
                return Optional.of(
                        Stream.concat(first.stream(), rest.get().stream()).toList());
            }
        }
        return Optional.empty();
    }
}
