package org.solqc.input.columns;

import java.util.Optional;
import java.util.regex.Pattern;
import org.solqc.error.Place;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.text.Header;
import org.solqc.series.Unit;
import org.solqc.series.VariableDefinition;
import org.solqc.support.text.Names;

/** Decides which unit a column is in, and asks where its header states one that cannot be converted. */
final class UnitChoice {
    private static final Pattern LOOKS_LIKE_UNIT =
            Pattern.compile("(?i).*[/°%].*|[mµu]?[vw]|volts?|min|fraction|counts?");

    private final FileReading file;
    private final Place place;

    UnitChoice(FileReading file, Place place) {
        this.file = file;
        this.place = place;
    }

    Unit of(String variable, Header header) {
        InputOptions.GivenUnit given = file.options.units.get(variable);
        if (given != null) {
            return file.wanted.requireFit(variable, given.unit(), given.place());
        }
        Unit usual = file.wanted.ruleUnitOf(variable);
        Optional<Unit> stated = statedIn(header, usual);
        InputOptions.GivenUnit conventional = file.declared.units.get(variable);
        if (stated.isPresent() || conventional != null) {
            return conventional == null ? stated.orElseThrow() : stated.orElse(conventional.unit());
        }
        Optional<String> claimed = header.remarks().stream()
                .filter(UnitChoice::claimsToBeUnit)
                .map(Header.Remark::text)
                .findFirst();
        if (usual == Unit.AS_GIVEN) {
            claimed.ifPresent(unit -> holdAgainstProfile(variable, header, unit));
            return usual;
        }
        claimed.ifPresent(unit -> ask(
                variable,
                header,
                unit,
                "which is not a unit of " + variable + " that solqc knows. Give --unit " + variable + "=" + usual
                        + " or another unit"));
        return Aliases.unitInName(header, usual.quantity()).orElseGet(() -> {
            file.notes.unitless.add(variable + " in " + usual);
            return usual;
        });
    }

    /** Whether {@link #of} would have nothing to ask. */
    boolean isClear(String variable, Header header) {
        return file.options.units.containsKey(variable)
                || file.declared.units.containsKey(variable)
                || statedIn(header, file.wanted.ruleUnitOf(variable)).isPresent()
                || header.remarks().stream()
                        .filter(UnitChoice::claimsToBeUnit)
                        .allMatch(remark ->
                                Unit.areAlike(file.wanted.definitionOf(variable).unit(), remark.text()));
    }

    private static Optional<Unit> statedIn(Header header, Unit usual) {
        return header.remarks().stream()
                .flatMap(remark -> Unit.findAny(remark.text()).stream())
                .filter(unit -> unit.quantity() == usual.quantity())
                .findFirst();
    }

    /** For a variable whose values cannot be converted. */
    private void holdAgainstProfile(String variable, Header header, String claimed) {
        VariableDefinition definition = file.wanted.definitionOf(file.wanted.modelOf(variable));
        if (!definition.unit().isEmpty() && !Unit.areAlike(definition.unit(), claimed)) {
            ask(
                    variable,
                    header,
                    claimed,
                    "which solqc cannot convert to the profile's " + Names.quote(definition.unit())
                            + ". Declare the unit as the header has it");
        } else if (definition.unit().isEmpty()
                && !definition.text()
                && file.options.only.isEmpty()
                && !file.wanted.ofCommand().contains(variable)) {
            file.warn(
                    0,
                    variable + " is in " + Names.quote(claimed)
                            + ", and was read as it stands. To have it converted, declare it in the profile, as in 'variables: {"
                            + variable + ": {unit: UNIT}}' or '{like: ghi}'.");
        }
    }

    private void ask(String variable, Header header, String claimed, String causeAndRemedy) {
        file.notes.need(
                "units." + variable,
                place.problem("column " + Names.quote(header.text()) + " is in " + Names.quote(claimed) + ", "
                        + causeAndRemedy + ", or drop the column with --column " + variable + "="));
    }

    private static boolean claimsToBeUnit(Header.Remark remark) {
        String text = remark.text();
        return !text.isEmpty()
                && !text.equals("-")
                && (remark.isUnit()
                        || LOOKS_LIKE_UNIT.matcher(text).matches()
                        || Unit.find(text).isPresent());
    }
}
