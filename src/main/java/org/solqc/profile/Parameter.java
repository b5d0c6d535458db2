package org.solqc.profile;

import java.util.List;
import java.util.Map;
import org.solqc.error.Place;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlValue;
import org.solqc.support.yaml.YamlWriter;

/**
 * A named number, or a list of them; an empty list is a parameter that is not set.
 *
 * @param builtIn whether it comes with a built-in profile or a copy of one, and so need not be read by any rule
 */
public record Parameter(String name, List<Double> values, Place place, boolean builtIn) {
    public static final String SOLAR_CONSTANT = "solar_constant";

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
        return new Parameter(name, values, place, true);
    }

    static Parameter read(String name, YamlValue yaml) {
        if (yaml.isMap()) {
            throw yaml.place()
                    .problem("parameters do not nest. Write each on one line, such as '" + name + "."
                            + yaml.entries().keySet().stream().findFirst().orElse("max") + ": 1'.");
        }
        return new Parameter(
                name,
                yaml.isList()
                        ? yaml.items().stream()
                                .map(item -> item.textOr("").equalsIgnoreCase(".nan") ? Double.NaN : item.number())
                                .toList()
                        : List.of(yaml.number()),
                yaml.place(),
                false);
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
                place,
                false);
    }

    /** One number, or else the list, for a {@link YamlWriter}. */
    public Object numberOrList() {
        return values.size() == 1 ? values.get(0) : values;
    }

    /** The value as YAML. */
    public String text() {
        List<String> texts = values.stream().map(YamlWriter::number).toList();
        return texts.size() == 1 ? texts.get(0) : texts.toString();
    }
}
