package org.solqc.input.columns;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solqc.input.reading.FileReading;
import org.solqc.input.text.Header;
import org.solqc.series.Unit;
import org.solqc.series.UnitSpellings;

/** Tells which of the remarks on a header state its unit. */
final class StatedUnits {
    private static final Pattern LOOKS_LIKE_UNIT =
            Pattern.compile("(?i)[^:]*[/°%][^:]*|min|\\S+ ?[*×x] ?10+|10+ ?[*×x] ?\\S+");

    private StatedUnits() {}

    /** The units that solqc knows among them, also as in "(in J/cm2)" and "(2 m, degC)". */
    static Stream<Unit> of(Header header, FileReading file) {
        return header.remarks().stream()
                .flatMap(remark -> Stream.concat(
                                Stream.of(remark.text()),
                                Arrays.stream(remark.text().split("[,;] ", -1))
                                        .map(part -> part.replaceFirst("^in ", "")))
                        // In round brackets, a 1 is the number of a sensor.
                        .filter(text -> remark.isUnit() || !text.equals("1"))
                        .flatMap(text -> file.unitOf(text).stream())
                        .limit(1));
    }

    static boolean hasForeign(Header header) {
        return header.remarks().stream().anyMatch(remark -> UnitSpellings.isForeign(remark.text()));
    }

    /** The first remark that is meant as a unit, known or not. */
    static Optional<String> claimed(Header header, List<Header> all) {
        return header.remarks().stream()
                .filter(remark -> claimsToBeUnit(remark, header, all))
                .map(Header.Remark::text)
                .findFirst();
    }

    private static boolean claimsToBeUnit(Header.Remark remark, Header header, List<Header> all) {
        String text = remark.text();
        if (text.matches("(?i)|-+|unitless|none|n/a")) {
            return false;
        }
        return remark.isUnit()
                || LOOKS_LIKE_UNIT.matcher(text).matches()
                || UnitSpellings.isForeign(text)
                || UnitSpellings.find(text).isPresent()
                || (isUnexplained(remark, header) && all.stream().anyMatch(StatedUnits::hasUnitInRoundBrackets));
    }

    /** Whether a header's only remark is one short word that solqc does not know, which might be a unit. */
    static boolean isUnexplained(Header.Remark remark, Header header) {
        return header.remarks().size() == 1
                && remark.text().matches("\\p{L}{1,10}")
                && !HeaderWords.knows(remark.text());
    }

    private static boolean hasUnitInRoundBrackets(Header header) {
        return header.remarks().stream()
                .anyMatch(remark ->
                        !remark.isUnit() && UnitSpellings.find(remark.text()).isPresent());
    }
}
