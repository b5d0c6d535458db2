package org.solqc.input.columns;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.solqc.error.Place;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.text.Header;
import org.solqc.series.Quantity;
import org.solqc.series.Unit;
import org.solqc.series.UnitSpellings;
import org.solqc.series.VariableDefinition;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;

/** Decides which unit a column is in, and asks where its header states one that cannot be converted. */
final class UnitChoice {
    private final FileReading file;
    private final List<Header> headers;
    private final Place place;
    private final Supplier<Preview> preview;

    UnitChoice(FileReading file, List<Header> headers, Place place, Supplier<Preview> preview) {
        this.file = file;
        this.headers = headers;
        this.place = place;
        this.preview = preview;
    }

    /** {@code bySize} lets the values decide where nothing else does. */
    Unit of(String variable, Header header, boolean bySize) {
        InputOptions.GivenUnit given = file.options.units.get(variable);
        if (given != null) {
            return file.wanted.requireFit(variable, given.unit(), given.place());
        }
        Unit usual = file.wanted.ruleUnitOf(variable);
        Optional<Unit> stated = statedIn(header, usual);
        InputOptions.GivenUnit conventional = file.declared.units.get(variable);
        if (stated.isPresent()) {
            return file.declared.scaled.contains(variable) && stated.get().hasFactor()
                    ? (conventional == null ? usual : conventional.unit())
                    : stated.get();
        }
        if (conventional != null && !StatedUnits.hasForeign(header)) {
            return conventional.unit();
        }
        Optional<String> claimed = StatedUnits.claimed(header, headers);
        if (usual.equals(Unit.AS_GIVEN)) {
            claimed.ifPresent(unit -> holdAgainstProfile(variable, header, unit));
            return usual;
        }
        if (claimed.isPresent()) {
            ask(
                    variable,
                    header,
                    claimed.get(),
                    "which is not a unit of " + variable + " that solqc knows. Give it in another spelling with --unit "
                            + variable + "=UNIT, or as a factor with --unit '" + variable + "=N " + usual
                            + "', where one of its units is N " + usual);
            return usual;
        }
        return Aliases.unitInName(header, usual.quantity())
                .or(() -> bySize ? ofSize(variable, header) : Optional.empty())
                .orElseGet(() -> unstated(variable, header, usual));
    }

    /** Whether {@link #of} would have nothing to ask. */
    boolean isClear(String variable, Header header) {
        return file.options.units.containsKey(variable)
                || file.declared.units.containsKey(variable)
                || statedIn(header, file.wanted.ruleUnitOf(variable)).isPresent()
                || StatedUnits.claimed(header, headers).stream()
                        .allMatch(unit -> UnitSpellings.areAlike(
                                file.wanted.definitionOf(variable).unit(), unit));
    }

    private Optional<Unit> statedIn(Header header, Unit usual) {
        return StatedUnits.of(header, file)
                // A pressure in inches or millimetres is in those of mercury.
                .map(unit -> usual.quantity() == Quantity.PRESSURE
                        ? UnitSpellings.findAny(unit + "Hg").orElse(unit)
                        : unit)
                .filter(unit -> unit.quantity() == usual.quantity())
                .findFirst();
    }

    private Unit unstated(String variable, Header header, Unit usual) {
        file.notes.unitless.add(variable + " in " + usual);
        header.remarks().stream()
                .filter(remark -> StatedUnits.isUnexplained(remark, header))
                .forEach(remark -> file.warn(
                        0,
                        "in " + Names.quote(header.text()) + ", " + Names.quote(remark.text())
                                + " was not taken for a unit. If it is one, give --unit."));
        return usual;
    }

    /** Air of 290 degrees is in kelvins beyond doubt. The size of radiation only suggests a unit, so that is asked. */
    private Optional<Unit> ofSize(String variable, Header header) {
        if (variable.equals(Variables.GHI)) {
            SunLikeness values = new SunLikeness(preview.get(), file.facts());
            values.unitOf(header)
                    .filter(unit -> !unit.isStandard())
                    .ifPresent(unit -> file.notes.ask(
                            "units." + variable,
                            place,
                            "column " + Names.quote(header.text())
                                    + " states no unit, and its values do not have the size of W/m2. "
                                    + values.suggestedUnit(header)
                                            .map(likely -> "They suggest --unit ghi=" + likely
                                                    + ": give that, or the right one.")
                                            .orElse("Give its unit with --unit.")));
        }
        Optional<Unit> unit =
                HeaderWords.unitOfSize(variable, () -> preview.get().median(header));
        unit.ifPresent(found -> file.notes.assume(Names.quote(header.text()) + " states no unit, and was taken in "
                + found + " from the size of its values. If not, give --unit."));
        return unit;
    }

    /** For a variable whose values cannot be converted. */
    private void holdAgainstProfile(String variable, Header header, String claimed) {
        VariableDefinition definition = file.wanted.definitionOf(file.wanted.modelOf(variable));
        if (!definition.unit().isEmpty() && !UnitSpellings.areAlike(definition.unit(), claimed)) {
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
        file.notes.ask(
                "units." + variable,
                place,
                "column " + Names.quote(header.text()) + " is in " + Names.quote(claimed) + ", " + causeAndRemedy
                        + ", or drop the column with --column " + variable + "=");
    }
}
