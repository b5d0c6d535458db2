package org.solqc.profile;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.solqc.error.Place;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlValue;
import org.solqc.support.yaml.YamlWriter;

/**
 * A named number, or a list of them; an empty list is a parameter that is not set.
 *
 * @param values what holds unless a date says otherwise
 * @param fromDates what holds from each date on
 * @param builtIn whether it comes with a built-in profile or a copy of one, and so need not be read by any rule
 */
public record Parameter(
        String name,
        List<Double> values,
        NavigableMap<LocalDate, List<Double>> fromDates,
        Place place,
        boolean builtIn) {
    public static final String SOLAR_CONSTANT = "solar_constant";
    private static final String DEFAULT = "default";

    /** Whether Java reads it, and no rule: the solar constant, and the numbers of statistical methods. */
    public boolean isForJava() {
        return name.equals(SOLAR_CONSTANT) || name.startsWith("method.");
    }

    /** The name up to its last dot: {@code lwd.rare} for {@code lwd.rare.max}. It need not be a check's id. */
    String check() {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    /** The name after its last dot. */
    String shortName() {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    Parameter asBuiltIn() {
        return new Parameter(name, values, fromDates, place, true);
    }

    public List<Double> valuesOn(LocalDate date) {
        Map.Entry<LocalDate, List<Double>> latest = fromDates.floorEntry(date);
        return latest == null ? values : latest.getValue();
    }

    static Parameter read(String name, YamlValue yaml) {
        NavigableMap<LocalDate, List<Double>> fromDates = new TreeMap<>();
        if (!yaml.isMap()) {
            return new Parameter(name, numbersOf(yaml), fromDates, yaml.place(), false);
        }
        yaml.entries().forEach((key, value) -> {
            if (!key.equals(DEFAULT)) {
                fromDates.put(dateOf(name, key, value.place()), numbersOf(value));
            }
        });
        return new Parameter(
                name, yaml.find(DEFAULT).map(Parameter::numbersOf).orElse(List.of()), fromDates, yaml.place(), false);
    }

    private static LocalDate dateOf(String name, String key, Place place) {
        try {
            return LocalDate.parse(key);
        } catch (DateTimeException e) {
            throw place.problem(
                    key.matches("\\d.*")
                            ? Names.quote(key) + " is not a date. Write it like 2024-03-01."
                            : "parameters do not nest. Write each on one line, such as '" + name + "." + key
                                    + ": 1'. One that changes on a date is written {default: 1.2, 2024-03-01: 1.1}.",
                    e);
        }
    }

    private static List<Double> numbersOf(YamlValue yaml) {
        return yaml.isList()
                ? yaml.items().stream()
                        .map(item -> item.textOr("").equalsIgnoreCase(".nan") ? Double.NaN : item.number())
                        .toList()
                : List.of(yaml.number());
    }

    /** From {@code --set}, where a value is a number or a list in square brackets. */
    public static List<Parameter> ofSettings(Map<String, String> settings) {
        return settings.entrySet().stream()
                .map(setting -> parse(setting.getKey().strip(), setting.getValue()))
                .toList();
    }

    private static Parameter parse(String name, String text) {
        Place place = new Place("--set", 0);
        String value = text.strip();
        List<String> numbers = value.startsWith("[") && value.endsWith("]")
                ? List.of(value.substring(1, value.length() - 1).split(",", -1))
                : List.of(value);
        return new Parameter(
                name,
                numbers.stream()
                        .map(number -> YamlValue.number(Names.quote(name), number.strip(), place))
                        .toList(),
                new TreeMap<>(),
                place,
                false);
    }

    /** One number, or else the list, for a {@link YamlWriter}. */
    public Object numberOrList() {
        return values.size() == 1 ? values.get(0) : values;
    }

    /** The value as YAML. */
    public String text() {
        if (fromDates.isEmpty()) {
            return textOf(values);
        }
        return fromDates.entrySet().stream()
                .map(from -> ", " + from.getKey() + ": " + textOf(from.getValue()))
                .collect(Collectors.joining("", "{" + DEFAULT + ": " + textOf(values), "}"));
    }

    private static String textOf(List<Double> numbers) {
        List<String> texts = numbers.stream().map(YamlWriter::number).toList();
        return texts.size() == 1 ? texts.get(0) : texts.toString();
    }
}
