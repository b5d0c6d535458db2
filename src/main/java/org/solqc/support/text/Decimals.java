package org.solqc.support.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Prints numbers the same on every machine: a decimal point, no grouping, no exponent, and nothing for NaN. */
public final class Decimals {
    private Decimals() {}

    /** The shortest text that reads back as this number. */
    public static String exact(double value) {
        if (!Double.isFinite(value)) {
            return nonFinite(value);
        }
        // Double.toString differs between Java versions; the fewest digits that read back do not.
        BigDecimal full = new BigDecimal(value);
        BigDecimal shortest = full;
        for (int digits = 15; digits <= 17; digits++) {
            shortest = full.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (shortest.doubleValue() == value) {
                break;
            }
        }
        shortest = shortest.stripTrailingZeros();
        return Math.abs(shortest.scale()) > 30 ? shortest.toString() : shortest.toPlainString();
    }

    /** The number with at most this many decimals. */
    public static String rounded(double value, int decimals) {
        return Double.isFinite(value)
                ? scaled(value, decimals).stripTrailingZeros().toPlainString()
                : nonFinite(value);
    }

    /** The number with exactly this many decimals, for columns that line up. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? scaled(value, decimals).toPlainString() : nonFinite(value);
    }

    /** The number to this many significant digits. */
    public static String significant(double value, int digits) {
        return Double.isFinite(value)
                ? exact(new BigDecimal(value).round(new MathContext(digits)).doubleValue())
                : nonFinite(value);
    }

    /** A probability to two digits, with an exponent if it is tiny. */
    public static String probability(double value) {
        return value < 1e-4 ? String.format(Locale.ROOT, "%.1e", value) : significant(value, 2);
    }

    /** Rounds to this many decimals. */
    public static double round(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return Math.rint(value * scale) / scale + 0.0;
    }

    /** Removes the last-digit noise that arithmetic leaves, so that 18 J/cm2 in an hour is exactly 50 W/m2. */
    public static double denoise(double value) {
        return Math.abs(value) < 1e6 ? Math.rint(value * 1e9) / 1e9 : value;
    }

    private static BigDecimal scaled(double value, int decimals) {
        return new BigDecimal(denoise(value) == value ? Double.toString(value) : exact(value))
                .setScale(decimals, RoundingMode.HALF_UP);
    }

    private static String nonFinite(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        return value > 0 ? "inf" : "-inf";
    }
}
