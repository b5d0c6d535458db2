package org.solqc.input.netcdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.solqc.support.text.Decimals;

/**
 * A variable of numbers in a NetCDF file, of either kind.
 *
 * @param shape the length of each of its dimensions
 * @param stored gives the number at a place, counted through all dimensions with the last running fastest
 */
record StoredVariable(
        String name,
        List<String> dimensions,
        List<Long> shape,
        NumberType type,
        Attributes attributes,
        LongToDoubleFunction stored) {
    long size() {
        return shape.stream().reduce(1L, Math::multiplyExact);
    }

    /** Whether it has one value for each of so many times, and for one place only. */
    boolean isSeriesOf(long times) {
        return shape.contains(times) && size() == times;
    }

    /** ECMWF writes "unknown" where it gives none. */
    String standardName() {
        String name = attributes.text("standard_name");
        return name.equals("unknown") ? "" : name;
    }

    long length(String dimension) {
        return shape.get(dimensions.indexOf(dimension));
    }

    /** How many values lie between two that are neighbours along a dimension. */
    long stride(String dimension) {
        return shape.stream().skip(dimensions.indexOf(dimension) + 1L).reduce(1L, Math::multiplyExact);
    }

    /** With other places along a dimension, if it has that. {@code source} gives each one's old place, or -1 for none. */
    StoredVariable along(String dimension, long length, LongUnaryOperator source) {
        if (!dimensions.contains(dimension)) {
            return this;
        }
        long stride = stride(dimension);
        long oldLength = length(dimension);
        List<Long> newShape = new ArrayList<>(shape);
        newShape.set(dimensions.indexOf(dimension), length);
        return new StoredVariable(name, dimensions, newShape, type, attributes, index -> {
            long old = source.applyAsLong(index / stride % length);
            return old < 0
                    ? Double.NaN
                    : stored.applyAsDouble((index / stride / length * oldLength + old) * stride + index % stride);
        });
    }

    /** Gives each value as it is meant: unpacked, and NaN where it is missing. */
    LongToDoubleFunction values() {
        double[] markers = DoubleStream.concat(
                        DoubleStream.of(attributes.number("_FillValue", type.unwritten)),
                        Arrays.stream(attributes.numbers("missing_value")))
                .toArray();
        DoubleUnaryOperator unpacked = unpacking();
        return index -> {
            double number = stored.applyAsDouble(index);
            for (double marker : markers) {
                if (number == marker || (type == NumberType.FLOAT && (float) number == (float) marker)) {
                    return Double.NaN;
                }
            }
            return Double.isFinite(number) ? unpacked.applyAsDouble(number) : Double.NaN;
        };
    }

    private DoubleUnaryOperator unpacking() {
        double scale = attributes.number("scale_factor", 1);
        double offset = attributes.number("add_offset", 0);
        double wrap = attributes.text("_Unsigned").equalsIgnoreCase("true") ? Math.pow(256, type.bytes) : 0;
        return stored -> {
            double number = stored < 0 ? stored + wrap : stored;
            return scale == 1 && offset == 0 ? number : Decimals.denoise(number * scale + offset);
        };
    }

    /** CF has the valid range packed like the values. One of another type than theirs is meant as unpacked. */
    boolean hasUnpackedRange() {
        return !type.isFloat()
                && unpacking().applyAsDouble(1) != 1
                && Stream.of("valid_min", "valid_max", "valid_range").anyMatch(attributes::isFloat);
    }

    /** Tells whether one of the {@link #values} lies outside the valid range. */
    DoublePredicate invalid() {
        double[] range = attributes.numbers("valid_range");
        DoubleUnaryOperator meant = hasUnpackedRange() ? DoubleUnaryOperator.identity() : unpacking();
        ToDoubleFunction<Double> limit = number -> Double.isFinite(number) ? meant.applyAsDouble(number) : number;
        double first = limit.applyAsDouble(attributes.number("valid_min", range.length == 2 ? range[0] : Double.NaN));
        double last = limit.applyAsDouble(attributes.number("valid_max", range.length == 2 ? range[1] : Double.NaN));
        boolean falls = !hasUnpackedRange() && attributes.number("scale_factor", 1) < 0;
        return value -> falls ? value > first || value < last : value < first || value > last;
    }
}
