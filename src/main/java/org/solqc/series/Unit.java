package org.solqc.series;

import org.jspecify.annotations.Nullable;
import org.solqc.support.text.Decimals;

/**
 * A unit that values come in, and how it converts to the unit that rules see. Internal.
 *
 * @param isEnergy whether a value is a sum over its interval, such as J/cm2, rather than a mean
 */
public record Unit(String symbol, Quantity quantity, double factor, double zero, boolean isEnergy) {
    /** For a variable of the user's that has no unit that solqc knows. */
    public static final Unit AS_GIVEN = new Unit("", Quantity.OTHER, 1, 0, false);

    /** One that {@code vocabulary/units.yaml} lists. */
    public static Unit of(String symbol) {
        return UnitSpellings.findAny(symbol).orElseThrow();
    }

    /** The unit that rules see. */
    public static Unit standard(Quantity quantity) {
        return quantity == Quantity.OTHER
                ? AS_GIVEN
                : UnitSpellings.of(quantity).get(0);
    }

    /** So many of this unit, as in tenths of a degree or the W/m2 that a millivolt stands for. */
    Unit times(double count) {
        return count == 1
                ? this
                : new Unit(Decimals.exact(count) + " " + symbol, quantity, factor * count, zero / count, isEnergy);
    }

    /** Whether it is so many of another unit, as "0.1 degC" is. */
    public boolean hasFactor() {
        return symbol.contains(" ");
    }

    public boolean isStandard() {
        return factor == 1 && zero == 0 && !isEnergy;
    }

    /** Converts the value of an interval of so many seconds to the unit that rules see. */
    public double toStandard(double value, double seconds) {
        return Decimals.denoise(roughlyStandard(value, seconds));
    }

    /** The reverse of {@link #toStandard}. */
    public double fromStandard(double value, double seconds) {
        return Decimals.denoise(value * (isEnergy ? seconds : 1) / factor + zero);
    }

    /** Converts to another unit of the same quantity, rounding only once. */
    public double to(Unit other, double value, double seconds) {
        return other.fromStandard(roughlyStandard(value, seconds), seconds);
    }

    private double roughlyStandard(double value, double seconds) {
        return (value - zero) * factor / (isEnergy ? seconds : 1);
    }

    @Override
    public String toString() {
        return symbol;
    }

    /** Written out, since the generated methods of a record take long to link, in every run. */
    @Override
    public boolean equals(@Nullable Object object) {
        return this == object
                || (object instanceof Unit other
                        && symbol.equals(other.symbol)
                        && quantity == other.quantity
                        && factor == other.factor
                        && zero == other.zero
                        && isEnergy == other.isEnergy);
    }

    @Override
    public int hashCode() {
        return symbol.hashCode();
    }
}
