package org.solqc.input.station;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.text.Cells;
import org.solqc.series.Label;
import org.solqc.series.Zones;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.Vocabulary;

/** Finds the station's name, position and zone in the lines above a table. */
public final class TitleBlock {
    private static final String GAP = "\\s*(?:[\\[(]([^])\\n]{0,20})[])])?[ \\t:=;,\"]+";
    private static final String ANGLE =
            "([-+]?\\d{1,3}(?:[.,]\\d+)?)(?: ?(?:°|deg) ?(?:(\\d{1,2}(?:\\.\\d+)?) ?['′] ?(?:(\\d{1,2}(?:\\.\\d+)?) ?(?:\"|″|''))?)?)? ?([NSEW](?![a-z])|north|south|east|west)?(?![\\d:]| \\d)";
    private static final Pattern LATITUDE = Pattern.compile("(?i)\\blat(?:itude)?" + GAP + ANGLE);
    private static final Pattern LONGITUDE = Pattern.compile("(?i)\\blon(?:g|gitude)?" + GAP + ANGLE);
    private static final Pattern ALTITUDE = Pattern.compile(
            "(?i)\\b(?:alt|altitude|elev|elevation)" + GAP + "(-?\\d{1,4}(?:[.,]\\d+)?)(?![\\d.]) ?(ft|feet)?");
    private static final String PART_HOUR = "(?:(?<=\\d)[.,](?:50?|75|30|45)(?![\\d.]))?";
    private static final Pattern UNLABELLED_POSITION =
            Pattern.compile("(?<![\\d.,'′:-])(\\d\\d?\\.\\d+) ?°? ?([NS])[ ,;/]+(\\d{1,3}\\.\\d+) ?°? ?([EW])\\b");
    private static final Pattern ZONE =
            Pattern.compile("(?i)\\b(?:time ?zone|tz)" + GAP + "([\\w/+:.-]+(?: ?[-+] ?[\\d:]+)?" + PART_HOUR + ")");
    private static final Pattern NAME = Pattern.compile(
            "(?im)^[ #\"]*(?:station|site)(?: name)?[ \"]*[:=;,\\t][ \\t;,\"]*([^;\\t\\n\"]*[^;,\\t\\n\" ])");
    private static final Pattern ZONE_IN_WORDS = Pattern.compile(
            "(?i)\\b(?:times?|time ?stamps?|hours)\\b(?: (?:are|is|given|reported|recorded|in|local|standard|time))* ?[(:]? ?((?:UTC|GMT)(?: ?[-+] ?\\d[\\d:]*"
                    + PART_HOUR
                    + ")?)(?![\\w+-]| [-+\\d])|\\b(?:UTC|GMT).offset(?: \\(h\\w*\\))?[ \\t:=;,\"]+([-+]?\\d[\\d:.]*"
                    + PART_HOUR + ")");

    /** As in "End of period" and "hour ending", but not where a date follows, or the words are the name of a column. */
    private static final Pattern LABEL = Pattern.compile(
            "(?i)\\b(?:(start|beginning|middle|centre|center|end) of (?:the |each |its )?(?:\\w+ ){0,2}?(?:period|interval|hour)|(?:period|interval|hour)[ -](ending|beginning|starting))\\b(?![ \\t,;\"]*[:=\\d(\\[]| (?:of|on|at|in) )");

    private static final Pattern MISSING = Pattern.compile(
            "(?im)^[ #\"]*(?:no.?data(?:.value)?|(?:missing|_?fill).?value)[ \"]*[=:][ \"]*(-?\\d+(?:\\.\\d+)?)(?![\\d.]| ?%| \\w)");
    private static final Pattern FEET = Pattern.compile("(?i)\\b(ft|feet|foot)\\b");
    private static final double METRES_PER_FOOT = 0.3048;

    private TitleBlock() {}

    /** Reads labelled values such as "Latitude: 52.1", also where a row of labels stands over a row of values. */
    public static void readLabels(List<String> lines, char separator, InputOptions facts) {
        if (lines.isEmpty()) {
            return;
        }
        List<String> shortLines = lines.stream()
                .map(line -> withPlainNumbers(line.substring(0, Math.min(line.length(), 2000)), separator))
                .toList();
        String text = String.join("\n", shortLines);
        String all = text + "\n" + labelsOverValues(shortLines, separator);
        first(UNLABELLED_POSITION, text)
                .filter(found -> facts.lat == null && number(found.group(1)) <= 90)
                .ifPresent(found -> {
                    facts.lat = number(found.group(1)) * (found.group(2).equals("S") ? -1 : 1);
                    facts.lon = number(found.group(3)) * (found.group(4).equals("W") ? -1 : 1);
                });
        first(LATITUDE, all).ifPresent(found -> facts.lat = angle(found));
        first(LONGITUDE, all).ifPresent(found -> facts.lon = angle(found));
        first(ALTITUDE, all)
                .ifPresent(found -> facts.alt = number(found.group(2))
                        * (found.group(3) != null
                                        || FEET.matcher(String.valueOf(found.group(1)))
                                                .find()
                                ? METRES_PER_FOOT
                                : 1));
        ZONE.matcher(all)
                .results()
                .flatMap(found -> Zones.find(found.group(2)).stream())
                .findFirst()
                .ifPresent(zone -> facts.zone = zone);
        first(NAME, text)
                .ifPresent(
                        found -> facts.name = found.group(1).replaceFirst("[ ,(]+" + UNLABELLED_POSITION + ".*", ""));
        first(MISSING, text).ifPresent(found -> facts.missing.add(found.group(1)));
        // A format's own conventions are surer than a sentence.
        if (facts.zone == null) {
            first(ZONE_IN_WORDS, all)
                    .flatMap(found -> Zones.find(found.group(found.group(1) != null ? 1 : 2)))
                    .ifPresent(zone -> facts.zone = zone);
        }
        List<String> labels = LABEL.matcher(text)
                .results()
                .map(found -> Names.lower(found.group(found.group(1) != null ? 1 : 2)))
                .map(Vocabulary.keysByText(Vocabulary.file("layouts").get("label"))::get)
                .distinct()
                .toList();
        if (facts.label == null && labels.size() == 1) {
            set("label", labels.get(0), facts);
        }
    }

    /** Reads what a format's own patterns find; the last match counts, as in a list of a station's sites. */
    public static void readPatterns(Map<String, Pattern> patterns, String text, InputOptions facts) {
        patterns.forEach((key, pattern) -> pattern.matcher(text)
                .results()
                .reduce((earlier, later) -> later)
                .map(found -> found.group(1))
                .ifPresent(value -> set(key, value, facts)));
    }

    /** Sets {@code name}, {@code lat}, {@code lon}, {@code alt}, {@code tz} or {@code label}, if the text can be one. */
    public static void set(String key, String value, InputOptions facts) {
        boolean numeric = value.strip().matches("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)");
        switch (numeric || key.matches("name|tz|label") ? key : "") {
            case "name" -> facts.name = value.strip();
            case "tz" ->
                Zones.find(
                                value.matches("-?\\d{4,5}") && Math.abs(number(value)) > 1400
                                        ? Decimals.exact(number(value) / 3600)
                                        : value)
                        .ifPresent(zone -> facts.zone = zone);
            case "label" ->
                Arrays.stream(Label.values())
                        .filter(label -> label.toString()
                                .equals(Vocabulary.keysByText(
                                                Vocabulary.file("layouts").get("label"))
                                        .get(Names.lower(value))))
                        .forEach(label -> facts.label = label);
            case "lat" -> facts.lat = number(value);
            case "lon" -> facts.lon = number(value);
            case "alt" -> facts.alt = number(value);
            case "hours_after_stamp" ->
                facts.valuesAfterStampMillis =
                        Math.abs(number(value)) < 24 ? 1000 * Math.round(3600 * number(value)) : 0;
            default -> {}
        }
    }

    /** Lines of "label: value" for each row of labels that stands over a row of values. */
    public static String labelsOverValues(List<String> lines, char separator) {
        StringBuilder pairs = new StringBuilder();
        Cells labels = new Cells("");
        Cells values = new Cells("");
        for (int line = 0; line + 1 < lines.size() && separator != Cells.SPACES; line++) {
            labels.split(lines.get(line), separator, 0);
            values.split(lines.get(line + 1), separator, 0);
            for (int i = 0; labels.filled() > 1 && i < labels.filled(); i++) {
                pairs.append(labels.text(i)).append(": ").append(values.text(i)).append('\n');
            }
        }
        return pairs.toString();
    }

    /** Near the equator, ",035" is not 35; and "1,600 m" is not 1.6. */
    private static String withPlainNumbers(String line, char separator) {
        return line.replaceAll("(?<=[;\\t:= \"])(-?)" + (separator == ',' ? "\\." : "[.,]") + "(?=\\d)", "$10.")
                .replaceAll(",(-?)\\.(?=\\d)", ",$10.")
                .replaceAll("(?<=[\\s:=\"]\\d{1,2})[,'\\h](?=\\d{3} ?(m|ft|feet)\\b)", "");
    }

    private static Optional<MatchResult> first(Pattern pattern, String text) {
        return pattern.matcher(text).results().findFirst();
    }

    private static double angle(MatchResult found) {
        double degrees = Math.abs(number(found.group(2)))
                + (found.group(3) == null ? 0 : number(found.group(3)) / 60)
                + (found.group(4) == null ? 0 : number(found.group(4)) / 3600);
        String side = Names.lower(found.group(5) != null ? found.group(5) : String.valueOf(found.group(1)));
        boolean negative = found.group(2).startsWith("-") || side.matches("(.*[^a-z])?(s|w|south|west)");
        return negative ? -degrees : degrees;
    }

    private static double number(String text) {
        return Double.parseDouble(text.strip().replace(',', '.'));
    }
}
