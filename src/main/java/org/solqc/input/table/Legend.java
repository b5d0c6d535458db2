package org.solqc.input.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solqc.input.columns.Aliases;
import org.solqc.input.columns.HeaderWords;
import org.solqc.input.reading.FileReading;
import org.solqc.input.station.TitleBlock;
import org.solqc.input.text.Header;
import org.solqc.series.Quantity;
import org.solqc.series.Unit;
import org.solqc.series.UnitSpellings;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;

/** Finds the units that a title gives for the columns, as in "GHI: Global irradiation (Wh/m2)". */
final class Legend {
    /** What may stand before the header that a line is about: a comment mark, a number, or a word such as long_name. */
    private static final Pattern LEAD =
            Pattern.compile("^[\\s#\"*]*(?:\\d+[.):]\\s*|(?:long_name|units?)\"?[,;\\t]\"?)?");

    private static final Pattern LAST_BRACKETS = Pattern.compile("[\\[(](?:in )?([^\\[\\]()]+)[])][\\s.,;\"]*$");
    private static final Pattern LAST_IN = Pattern.compile(".* in ([^,;\\t\"]+?)[\\s.,;\"]*$");
    private static final Pattern LAST_CELL = Pattern.compile("(?:[,;\\t:=]| in )\\s*\"?([^,;\\t:=\"]+?)[\\s.,;\"]*$");
    private static final Pattern FOR_ALL = Pattern.compile("(?i)^[\\s#\"]*(?:units?|einheit)[\\s\"]*[:=,;\\t]");
    private static final int LONGEST_LINE = 500;

    private Legend() {}

    /** Adds the title's unit and description to each header that states no unit of its own. */
    static List<Header> addUnits(List<Header> headers, List<String> title, char separator, FileReading file) {
        if (title.isEmpty()) {
            return List.copyOf(headers);
        }
        List<String> lines = Stream.concat(
                        title.stream(),
                        TitleBlock.labelsOverValues(title, separator)
                                .lines()
                                .filter(pair -> Names.lower(pair).contains(" units: ")))
                .filter(line -> line.length() <= LONGEST_LINE)
                .toList();
        List<String> entries =
                lines.stream().map(line -> LEAD.matcher(line).replaceFirst("")).toList();
        List<String> forAll = lines.stream()
                .filter(line -> (FOR_ALL.matcher(line).find() || isTitleOfRadiation(line, headers))
                        && line.split("[,;\\t]+[^,;\\t]", -1).length <= 2)
                .flatMap(line -> unitIn(line, file).stream())
                .distinct()
                .toList();
        return headers.stream()
                .map(header -> {
                    if (header.text().isEmpty()
                            || header.remarks().stream()
                                    .anyMatch(remark -> remark.isUnit()
                                            || file.unitOf(remark.text()).isPresent())) {
                        return header;
                    }
                    List<String> about = entries.stream()
                            .filter(entry -> isAbout(entry, header, headers))
                            .map(entry -> entry.substring(header.text().length()))
                            .toList();
                    Header described = about.stream()
                            .findFirst()
                            .map(text -> header.describedAs(
                                    text.replaceFirst("^\\W+", "").replaceFirst("[,;\\t].*", "")))
                            .orElse(header);
                    // A unit for the whole table counts for those columns that can have it.
                    return about.stream()
                            .flatMap(text -> unitIn(text, file).stream())
                            .findFirst()
                            .or(() -> forAll.size() == 1
                                    ? Optional.of(forAll.get(0)).filter(unit -> fits(unit, header, file))
                                    : Optional.empty())
                            .map(unit -> described.with(new Header.Remark(unit, true)))
                            .orElse(described);
                })
                .toList();
    }

    /** As "Hourly global radiation (MJ/m2)" is, but not a line about one column, nor "Global sum: 5.2 kWh/m2". */
    private static boolean isTitleOfRadiation(String line, List<Header> headers) {
        String entry = LEAD.matcher(line).replaceFirst("");
        return HeaderWords.hintsAtRadiation(Header.of(0, line))
                && !line.matches(".*[:=] *[\\d.,]+ .*")
                && headers.stream()
                        .noneMatch(header -> !header.text().isEmpty() && startsWithName(entry, header.text()));
    }

    private static boolean fits(String unit, Header header, FileReading file) {
        Optional<Quantity> quantity = file.unitOf(unit).map(Unit::quantity);
        return Aliases.variableOf(header)
                .or(() -> HeaderWords.variableOf(header, file))
                .map(Variables::quantity)
                .map(own -> quantity.equals(Optional.of(own)))
                .orElse(header.key().startsWith("value"));
    }

    /** "GHI no corr" is not about GHI, if that is another header. */
    private static boolean isAbout(String entry, Header header, List<Header> headers) {
        return startsWithName(entry, header.text())
                && headers.stream()
                        .noneMatch(other ->
                                other.text().length() > header.text().length() && startsWithName(entry, other.text()));
    }

    private static boolean startsWithName(String entry, String name) {
        return entry.length() > name.length()
                && entry.regionMatches(name.length() > 2, 0, name, 0, name.length())
                && " \t.,;:=\"".indexOf(entry.charAt(name.length())) >= 0;
    }

    private static Optional<String> unitIn(String text, FileReading file) {
        return Stream.of(LAST_BRACKETS, LAST_IN, LAST_CELL)
                .flatMap(pattern -> pattern.matcher(text).results())
                .map(found -> found.group(1).replaceFirst("^in ", "").strip())
                .filter(unit -> (file.unitOf(unit).isPresent() && !unit.equals("1"))
                        || (unit.length() > 1 && UnitSpellings.isForeign(unit)))
                .findFirst();
    }
}
