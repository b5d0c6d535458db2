package org.solqc.series;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.solqc.error.Place;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.Vocabulary;
import org.solqc.support.yaml.YamlValue;

/** Finds the unit that a text spells, by {@code vocabulary/units.yaml} and what users add to it. Internal. */
public final class UnitSpellings {
    private static final YamlValue YAML = Vocabulary.file("units");
    private static final Pattern WITH_FACTOR =
            Pattern.compile("(?i)(?:(\\d*[.,]?\\d+)(?:/(10+))?|(tenths)(?: of(?: a)?)?) ?[x*]? ?([^\\d\\s.,].*)");
    private static final Map<Pattern, String> WORDS = new LinkedHashMap<>();
    private static final Map<String, Unit> BY_SYMBOL = new LinkedHashMap<>();
    private static final Map<String, Unit> BY_SPELLING = new HashMap<>();
    private static final Set<Unit> RARE = new HashSet<>();

    static {
        YAML.get("words").entries().forEach((word, symbol) -> WORDS.put(Pattern.compile(word), symbol.text()));
        YAML.get("quantities")
                .entries()
                .forEach((quantity, units) -> units.entries()
                        .forEach((symbol, yaml) ->
                                add(Quantity.valueOf(quantity.toUpperCase(Locale.ROOT)), symbol, yaml)));
        BY_SPELLING.remove("1");
    }

    private UnitSpellings() {}

    private static void add(Quantity quantity, String symbol, YamlValue yaml) {
        ToDoubleFunction<String> orOne =
                key -> yaml.find(key).map(YamlValue::number).orElse(1.0);
        Unit unit = new Unit(
                symbol,
                quantity,
                orOne.applyAsDouble("times") / orOne.applyAsDouble("over"),
                yaml.find("zero").map(YamlValue::number).orElse(0.0),
                yaml.get("summed").isTrue());
        BY_SYMBOL.put(symbol, unit);
        BY_SPELLING.put(bare(symbol), unit);
        yaml.get("spellings").texts().forEach(spelling -> BY_SPELLING.put(bare(spelling), unit));
        if (yaml.get("rare").isTrue()) {
            RARE.add(unit);
        }
    }

    /** Every unit of a quantity, the standard one first. */
    public static List<Unit> of(Quantity quantity) {
        return BY_SYMBOL.values().stream()
                .filter(unit -> unit.quantity() == quantity)
                .toList();
    }

    /** Those that are worth proposing to a user. */
    public static List<Unit> commonOf(Quantity quantity) {
        return of(quantity).stream().filter(unit -> !RARE.contains(unit)).toList();
    }

    /** The unit with this spelling: W/m2, W m-2, W/m^2 and "watt per square metre" are one. A factor may stand before it. */
    public static Optional<Unit> findAny(String text) {
        String stripped = text.strip();
        Matcher scaled = WITH_FACTOR.matcher(stripped);
        return unscaled(stripped)
                .or(() -> scaled.matches()
                        ? unscaled(scaled.group(4)).flatMap(unit -> times(factorOf(scaled), unit))
                        : Optional.empty());
    }

    /** As {@link #findAny}, without those that in a header are as often something else: "(in)", "(m)", "(1)". */
    public static Optional<Unit> find(String text) {
        return findAny(text)
                .filter(unit -> unit.quantity() != Quantity.LENGTH
                        && unit.quantity() != Quantity.ANGLE
                        && !text.strip().equals("1"));
    }

    private static Optional<Unit> unscaled(String text) {
        // Only the capital tells a megajoule from a millijoule.
        if (text.startsWith("mJ") || text.length() > 60) {
            return Optional.empty();
        }
        Unit unit = BY_SYMBOL.getOrDefault(text, BY_SPELLING.get(bare(text)));
        return Optional.ofNullable(unit != null ? unit : BY_SPELLING.get(bare(inSymbols(text))));
    }

    private static double factorOf(Matcher scaled) {
        if (scaled.group(3) != null) {
            return 0.1;
        }
        return Double.parseDouble(scaled.group(1).replace(',', '.'))
                / (scaled.group(2) == null ? 1 : Double.parseDouble(scaled.group(2)));
    }

    /** "10 min" and "2 m" in a header are an interval and a height, so only radiation takes any factor. */
    private static Optional<Unit> times(double factor, Unit unit) {
        boolean meant =
                unit.quantity() == Quantity.IRRADIANCE ? factor > 0 && factor < 1e9 : factor == 0.1 || factor == 0.01;
        return meant ? Optional.of(unit.times(factor)) : Optional.empty();
    }

    /** The unit that a user named for a variable. */
    public static Unit parse(String text, String variable, Place place) {
        Quantity quantity = Variables.quantity(variable);
        Predicate<Unit> fits = unit -> quantity == Quantity.OTHER || unit.quantity() == quantity;
        return findAny(text)
                .filter(fits)
                .orElseThrow(() -> place.problem(Names.quote(text) + " is not a unit of " + variable + ". Use one of: "
                        + BY_SYMBOL.values().stream()
                                .filter(fits)
                                .map(Unit::toString)
                                .collect(Collectors.joining(", ")) + "."));
    }

    /** Reads a user's {@code unit_spellings}: the unit that each spelling stands for. */
    public static Map<String, Unit> read(YamlValue yaml) {
        Map<String, Unit> spellings = new LinkedHashMap<>();
        yaml.entries()
                .forEach((spelling, unit) -> spellings.put(spelling, parse(unit.text(), "any variable", unit.place())));
        return spellings;
    }

    /** Whether the text is a unit that solqc has heard of and cannot convert, such as mV or lux. */
    public static boolean isForeign(String text) {
        return text.matches(YAML.get("foreign").text());
    }

    /** Whether two texts spell one unit, which solqc need not know. */
    public static boolean areAlike(String one, String other) {
        UnaryOperator<String> spelling = text ->
                Names.lower(text).replaceAll("[µμ]", "u").replace('²', '2').replaceAll("[^a-z2-9%]", "");
        return spelling.apply(one).equals(spelling.apply(other));
    }

    private static String inSymbols(String text) {
        String symbols = Names.lower(Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC));
        for (Map.Entry<Pattern, String> word : WORDS.entrySet()) {
            symbols = word.getKey().matcher(symbols).replaceAll(word.getValue());
        }
        return symbols;
    }

    /** Letters and digits alone, less the 1 that ends "m s-1". */
    private static String bare(String text) {
        String lower = Names.lower(text)
                .replace("²", "2")
                .replace("¹", "1")
                .replace("°", "deg")
                .replace("º", "deg");
        StringBuilder bare = new StringBuilder();
        for (int i = 0; i < lower.length(); i++) {
            char c = lower.charAt(i);
            boolean kept = (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '%' || c == 'µ' || c == 'μ';
            if (kept && (c != '1' || i < lower.length() - 1 || i == 0 || Character.isDigit(lower.charAt(0)))) {
                bare.append(c);
            }
        }
        return bare.toString();
    }
}
