package org.solqc.input.columns;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solqc.input.reading.FileReading;
import org.solqc.input.text.Header;
import org.solqc.series.Quantity;
import org.solqc.series.Unit;

/** Looks among the unused columns of a table for those that may be its radiation. */
final class RadiationSearch {
    private static final int MOST_NAMED = 4;

    private final FileReading file;
    private final List<Header> headers;
    private final SunLikeness values;
    private final Map<Header, Double> scores = new HashMap<>();

    RadiationSearch(FileReading file, List<Header> headers, List<Header> unused, SunLikeness values) {
        this.file = file;
        this.headers = headers;
        this.values = values;
        unused.forEach(header -> scores.put(header, score(header)));
    }

    /** From 1 up, a column is worth proposing: it follows the sun, or has the unit and perhaps a word of radiation. */
    private double score(Header header) {
        Optional<Unit> unit = statedUnit(header);
        boolean otherUnit = unit.isPresent()
                ? unit.get().quantity() != Quantity.IRRADIANCE
                : header.remarks().stream().anyMatch(remark -> remark.text().matches("(?i)[km]?wh?|.*mol.*|lu?x"));
        boolean otherVariable = Aliases.variableOf(header)
                .or(() -> HeaderWords.variableOf(header, file))
                .filter(variable -> !variable.matches("ghi|poa_global"))
                .isPresent();
        if (otherUnit
                || otherVariable
                || HeaderWords.rulesOutGhi(header)
                || values.isBrightAtNight(header)
                || values.isNoMeasurement(header)
                || unit.filter(stated -> values.rulesOut(header, stated)).isPresent()) {
            return 0;
        }
        double sunLike = values.of(header);
        boolean named = HeaderWords.hintsAtRadiation(header);
        boolean sized = values.unitOf(header).isPresent();
        return (sunLike > 0 ? 1 + sunLike : 0)
                + (unit.isPresent() ? 0.6 : 0)
                + (named ? 0.6 : 0)
                + (sized && (named || unit.isPresent() || sunLike > 0) ? 0.4 : 0);
    }

    private Optional<Unit> statedUnit(Header header) {
        return StatedUnits.of(header, file).findFirst().or(() -> Aliases.unitInName(header, Quantity.IRRADIANCE));
    }

    /** The headers, with those that are most like radiation first. */
    List<Header> likelyFirst(List<Header> some) {
        return some.stream()
                .sorted(Comparator.comparingDouble(header -> -scores.getOrDefault(header, 0.0)))
                .toList();
    }

    /** Whether a column follows the sun and has the size of W/m2. */
    boolean isSunlightInWatts(Header header) {
        return values.of(header) > 0
                && values.unitOf(header).filter(Unit::isStandard).isPresent();
    }

    private boolean isTilted(Header header) {
        return HeaderWords.variableOf(header, file).filter("poa_global"::equals).isPresent();
    }

    /** Those that are worth proposing: the best first, but tilted ones last. */
    private List<Header> likely() {
        return likelyFirst(headers).stream()
                .filter(header -> scores.getOrDefault(header, 0.0) >= 1)
                .sorted(Comparator.comparing(this::isTilted))
                .limit(MOST_NAMED)
                .toList();
    }

    /** The same, and those that are sunlight of another kind, such as the beam on a tilted plane. */
    List<Header> seemingSunlight() {
        return likelyFirst(headers).stream()
                .filter(scores::containsKey)
                .filter(header -> scores.getOrDefault(header, 0.0) >= 1
                        || (values.of(header) > 0
                                && statedUnit(header)
                                        .filter(unit -> unit.quantity() == Quantity.IRRADIANCE)
                                        .isPresent()))
                .toList();
    }

    /** Sentences that name the likely columns and the options that would read the best; none if there is none. */
    Optional<String> proposal() {
        List<Header> likely = likely();
        if (likely.isEmpty()) {
            return Optional.empty();
        }
        Header best = likely.get(0);
        String looks = Header.listed(List.of(best))
                + (values.of(best) > 0 ? " is zero at night and follows the sun" : " looks like radiation");
        String option = "--column ghi=" + best.asOption(headers);
        if (isTilted(best)) {
            return Optional.of(looks
                    + ". Its name says that it is on a tilted plane, which --profile recommended checks. If it is level, give "
                    + option + ".");
        }
        String others = likely.size() > 1
                ? " Other candidates are " + Header.listed(likely.subList(1, likely.size())) + "."
                : "";
        return Optional.of(
                looks + ". If it is global horizontal radiation, give " + option + unitAdvice(best) + others);
    }

    private String unitAdvice(Header header) {
        if (statedUnit(header).isPresent() || !values.canSize(header)) {
            return ".";
        }
        return values.suggestedUnit(header)
                .map(unit -> " --unit ghi=" + unit + ", the unit that its size suggests.")
                .orElse(
                        values.unitOf(header).isPresent()
                                ? ", with its unit after --unit: its size does not tell that."
                                : ". Its size fits no unit: for a signal in mV, add the W/m2 that one mV stands for, as in --unit 'ghi=115.9 W/m2'.");
    }
}
