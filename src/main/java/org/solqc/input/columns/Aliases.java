package org.solqc.input.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.solqc.input.text.Header;
import org.solqc.series.Quantity;
import org.solqc.series.Unit;
import org.solqc.series.UnitSpellings;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.Vocabulary;
import org.solqc.support.yaml.YamlValue;

/** Tells which variable a header names, by the usual names of {@code vocabulary/names.yaml}. */
public final class Aliases {
    static final int MOST_UNIT_WORDS = 4;

    private static final YamlValue YAML = Vocabulary.file("names");
    private static final Map<String, String> VARIABLE_BY_ALIAS = new HashMap<>();
    private static final Set<String> FILLERS = Set.copyOf(YAML.get("fillers").texts());
    private static final Set<String> STATISTICS =
            Set.copyOf(YAML.get("statistics").texts());
    private static final Pattern INSTRUMENT =
            Pattern.compile(YAML.get("instrument").text());
    private static final Pattern NOT_THE_AIR =
            Pattern.compile(YAML.get("not_the_air").text());

    static {
        Vocabulary.keysByText(YAML.get("names"))
                .forEach((name, variable) -> VARIABLE_BY_ALIAS.put(name.replace(" ", ""), variable));
    }

    private Aliases() {}

    public static Optional<String> variableOf(Header header) {
        if (isSomethingElse(header)) {
            return Optional.empty();
        }
        List<String> words = withoutFillers(header);
        for (int unitWords = 0; unitWords <= Math.min(MOST_UNIT_WORDS, words.size() - 1); unitWords++) {
            List<String> name = words.subList(0, words.size() - unitWords);
            String variable = VARIABLE_BY_ALIAS.get(name.stream()
                    .filter(word -> !INSTRUMENT.matcher(word).matches())
                    .collect(Collectors.joining()));
            if (variable != null
                    && (unitWords == 0
                            || unitAtEnd(words, unitWords)
                                    .filter(unit -> unit.quantity() == Variables.quantity(variable))
                                    .isPresent())) {
                return Optional.of(variable)
                        .filter(found -> !isOfTheAir(found) || name.stream().noneMatch(NOT_THE_AIR.asMatchPredicate()));
            }
        }
        return Optional.empty();
    }

    static boolean isOfTheAir(String variable) {
        return variable.equals(Variables.TEMPERATURE) || variable.equals(Variables.HUMIDITY);
    }

    /** The unit that ends a name such as {@code Global_Wm2_Avg} or {@code temp_F}. */
    static Optional<Unit> unitInName(Header header, Quantity quantity) {
        List<String> words = withoutFillers(header);
        for (int unitWords = Math.min(MOST_UNIT_WORDS, words.size() - 1); unitWords > 0; unitWords--) {
            Optional<Unit> unit = unitAtEnd(words, unitWords).filter(found -> found.quantity() == quantity);
            if (unit.isPresent()) {
                return unit;
            }
        }
        return Optional.empty();
    }

    static Optional<Unit> unitAtEnd(List<String> words, int count) {
        String text = String.join("", words.subList(words.size() - count, words.size()));
        // A number is an instrument's. Campbell's wind vector instruction adds S for speed: WS_ms_S_WVT.
        return Character.isDigit(text.charAt(0))
                ? Optional.empty()
                : UnitSpellings.find(text.equals("mss") ? "ms" : text);
    }

    static List<String> withoutFillers(Header header) {
        return header.words().stream().filter(word -> !FILLERS.contains(word)).toList();
    }

    /** As in "Global (stdev)", "Dir [deg]" for a wind direction, and "RH [mm]" for rain. */
    static boolean isSomethingElse(Header header) {
        return isStatistic(header)
                || header.remarks().stream()
                        .anyMatch(remark -> Set.of("deg", "°", "degrees", "mm").contains(Names.lower(remark.text())));
    }

    static boolean isStatistic(Header header) {
        return header.remarks().stream()
                .anyMatch(remark -> !remark.isUnit()
                        && !remark.text().equalsIgnoreCase("min")
                        && Header.wordsOf(remark.text()).stream().anyMatch(STATISTICS::contains));
    }
}
