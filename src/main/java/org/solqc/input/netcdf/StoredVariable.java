package org.solqc.input.netcdf;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import org.solqc.support.text.Decimals;

/**
 * A variable of numbers in a NetCDF file, of either kind.
 *
 * @param shape the length of each of its dimensions
 * @param stored gives the number at a place, counted through all dimensions with the last running fastest
 */
record StoredVariable(
        String name, List<Long> shape, NumberType type, Attributes attributes, LongToDoubleFunction stored) {
    long size() {
        return shape.stream().reduce(1L, Math::multiplyExact);
    }

    /** Whether it has one value for each of so many times, and for one place only. */
    boolean isSeriesOf(long times) {
        return shape.contains(times) && size() == times;
    }

    String standardName() {
        return attributes.text("standard_name");
    }

    /** Gives each value as it is meant: unpacked, and NaN where it is missing or, with {@code onlyValid}, out of its valid range. */
    LongToDoubleFunction values(boolean onlyValid) {
        double[] markers = DoubleStream.concat(
                        DoubleStream.of(attributes.number("_FillValue", type.unwritten)),
                        Arrays.stream(attributes.numbers("missing_value")))
                .toArray();
        double[] range = attributes.numbers("valid_range");
        double least =
                !onlyValid ? Double.NaN : attributes.number("valid_min", range.length == 2 ? range[0] : Double.NaN);
        double most =
                !onlyValid ? Double.NaN : attributes.number("valid_max", range.length == 2 ? range[1] : Double.NaN);
        double scale = attributes.number("scale_factor", 1);
        double offset = attributes.number("add_offset", 0);
        double wrap = attributes.text("_Unsigned").equalsIgnoreCase("true") ? Math.pow(256, type.bytes) : 0;
        return index -> {
            double number = stored.applyAsDouble(index);
            for (double marker : markers) {
                if (number == marker || (type == NumberType.FLOAT && (float) number == (float) marker)) {
                    return Double.NaN;
                }
            }
            number += number < 0 ? wrap : 0;
            if (number < least || number > most || !Double.isFinite(number)) {
                return Double.NaN;
            }
            return scale == 1 && offset == 0 ? number : Decimals.denoise(number * scale + offset);
        };
    }
}
