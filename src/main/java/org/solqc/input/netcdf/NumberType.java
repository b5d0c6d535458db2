package org.solqc.input.netcdf;

import java.nio.ByteBuffer;

/** How NetCDF stores a number, and the value that it leaves where nothing was written. */
enum NumberType {
    BYTE(1, Double.NaN),
    UNSIGNED_BYTE(1, Double.NaN),
    SHORT(2, -32_767),
    UNSIGNED_SHORT(2, 65_535),
    INT(4, -2_147_483_647),
    UNSIGNED_INT(4, 4_294_967_295.0),
    LONG(8, -0x1p63),
    UNSIGNED_LONG(8, 0x1p64),
    FLOAT(4, 0x1.ep122),
    DOUBLE(8, 0x1.ep122);

    final int bytes;
    final double unwritten;

    NumberType(int bytes, double unwritten) {
        this.bytes = bytes;
        this.unwritten = unwritten;
    }

    boolean isFloat() {
        return this == FLOAT || this == DOUBLE;
    }

    double read(ByteBuffer buffer, int at) {
        return switch (this) {
            case BYTE -> buffer.get(at);
            case UNSIGNED_BYTE -> Byte.toUnsignedInt(buffer.get(at));
            case SHORT -> buffer.getShort(at);
            case UNSIGNED_SHORT -> Short.toUnsignedInt(buffer.getShort(at));
            case INT -> buffer.getInt(at);
            case UNSIGNED_INT -> (double) Integer.toUnsignedLong(buffer.getInt(at));
            case LONG -> (double) buffer.getLong(at);
            case UNSIGNED_LONG -> (double) buffer.getLong(at) + (buffer.getLong(at) < 0 ? 0x1p64 : 0);
            case FLOAT -> asWritten(buffer.getFloat(at));
            case DOUBLE -> buffer.getDouble(at);
        };
    }

    /** The number with the fewest decimals that is this float: 23.4, and not 23.399999618530273. */
    static double asWritten(float value) {
        for (double scale = 1; scale <= 1e15 && Math.abs(value) < 1e7; scale *= 10) {
            double rounded = Math.rint(value * scale) / scale;
            if ((float) rounded == value) {
                return rounded + 0.0;
            }
        }
        return value;
    }
}
