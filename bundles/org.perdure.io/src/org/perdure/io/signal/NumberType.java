package org.perdure.io.signal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How a binary file stores a number. */
enum NumberType {
    INT8(1),
    INT16(2),
    INT32(4),
    INT64(8),
    UINT8(1),
    UINT16(2),
    UINT32(4),
    UINT64(8),
    FLOAT(4),
    DOUBLE(8),
    /** LabVIEW's: whole seconds since 1904, and their fraction in 64 bits. */
    TIMESTAMP(16);

    private final int bytes;

    NumberType(int bytes) {
        this.bytes = bytes;
    }

    int bytes() {
        return bytes;
    }

    double read(ByteSource source) throws IOException {
        ByteBuffer buffer = source.next(bytes);
        return switch (this) {
            case INT8 -> buffer.get();
            case INT16 -> buffer.getShort();
            case INT32 -> buffer.getInt();
            case INT64 -> buffer.getLong();
            case UINT8 -> Byte.toUnsignedInt(buffer.get());
            case UINT16 -> Short.toUnsignedInt(buffer.getShort());
            case UINT32 -> Integer.toUnsignedLong(buffer.getInt());
            case UINT64 -> unsigned(buffer.getLong());
            case FLOAT -> buffer.getFloat();
            case DOUBLE -> buffer.getDouble();
            case TIMESTAMP ->
                buffer.order() == ByteOrder.BIG_ENDIAN
                        ? buffer.getLong() + 0x1p-64 * unsigned(buffer.getLong())
                        : 0x1p-64 * unsigned(buffer.getLong()) + buffer.getLong();
        };
    }

    private static double unsigned(long value) {
        return value < 0 ? value + 0x1p64 : value;
    }
}
