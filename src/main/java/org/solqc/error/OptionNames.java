package org.solqc.error;

import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Messages are written for the command line. This rewords the options in one as the methods that a program calls. Internal. */
public final class OptionNames {
    private static final Map<String, String> METHODS = Map.ofEntries(
            Map.entry("station", "Input.station"),
            Map.entry("name", "Input.name"),
            Map.entry("lat", "Input.lat"),
            Map.entry("lon", "Input.lon"),
            Map.entry("alt", "Input.alt"),
            Map.entry("tz", "Input.tz"),
            Map.entry("label", "Input.label"),
            Map.entry("step", "Input.step"),
            Map.entry("format", "Input.format"),
            Map.entry("column", "Input.column"),
            Map.entry("unit", "Input.unit"),
            Map.entry("missing", "Input.missing"),
            Map.entry("date-format", "Input.dateFormat"),
            Map.entry("decimal", "Input.decimal"),
            Map.entry("sheet", "Input.sheet"),
            Map.entry("where", "Input.where"),
            Map.entry("ignore-source-flags", "Input.ignoreSourceFlags"),
            Map.entry("reference", "Input.reference"),
            Map.entry("profile", "Validator.of"),
            Map.entry("set", "Validator.Builder.set"),
            Map.entry("flags", "Validator.Builder.flags"),
            Map.entry("period", "Totalling.of"),
            Map.entry("day", "Totalling.day"),
            Map.entry("output-unit", "Totalling.outputUnit"),
            Map.entry("by-hour", "Totalling.byHour"),
            Map.entry("no-checks", "Totalling.noChecks"));

    /** The values that messages put after an option. Any other word there is the rest of the sentence. */
    private static final String VALUE =
            "\\w+=(?:[^\\s,]*[^\\s,.])?|UTC(?:[-+][\\d:]*\\d)?|\\w+/\\w+|-?\\d+(?:\\.\\d+)?(?:min)?"
                    + "|(?:start|middle|end|point|comma|hour|day-first|month-first|day|month|endorse)\\b";

    private static final Pattern OPTION =
            Pattern.compile("(?<![\\w/-])--([a-z]+(?:-[a-z]+)*)(?![\\w-])(?: (" + VALUE + "))?");

    private OptionNames() {}

    public static String asMethods(String text) {
        return OPTION.matcher(text).replaceAll(option -> Matcher.quoteReplacement(call(option)));
    }

    private static String call(MatchResult option) {
        String method = METHODS.get(option.group(1));
        String value = option.group(2);
        if (method == null || value == null) {
            return method == null ? option.group() : method;
        }
        return method + "("
                + switch (option.group(1)) {
                    case "lat", "lon", "alt" -> value;
                    case "label" -> "Label." + value.toUpperCase(Locale.ROOT);
                    case "period" -> "Period." + value.toUpperCase(Locale.ROOT);
                    default -> '"' + value.replace("=", "\", \"") + '"';
                }
                + ")";
    }
}
