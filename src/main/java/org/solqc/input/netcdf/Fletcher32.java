package org.solqc.input.netcdf;

import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.Filter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The checksum that ends a chunk of NetCDF-4. The library's own filter does not compare it. */
final class Fletcher32 implements Filter {
    @Override
    public int getId() {
        return 3;
    }

    @Override
    public String getName() {
        return "fletcher32";
    }

    @Override
    public byte[] decode(byte[] chunk, int[] settings) {
        int length = chunk.length - Integer.BYTES;
        int low = 0;
        int high = 0;
        for (int i = 0; i < length; i += 2) {
            low = withCarry(low
                    + (Byte.toUnsignedInt(chunk[i]) << 8 | (i + 1 < length ? Byte.toUnsignedInt(chunk[i + 1]) : 0)));
            high = withCarry(high + low);
        }
        if (ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN).getInt(length) != (high << 16 | low)) {
            throw new HdfException("wrong checksum");
        }
        return Arrays.copyOf(chunk, length);
    }

    private static int withCarry(int sum) {
        return (sum & 0xFFFF) + (sum >>> 16);
    }
}
