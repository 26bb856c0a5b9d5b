package org.perdure.fe.internal;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.perdure.fe.ResultSink;

/** How VTK stores a number, with the names of both of its formats. */
enum VtkType {
    INT8(1, "char", "signed_char"),
    UINT8(1, "unsigned_char"),
    INT16(2, "short"),
    UINT16(2, "unsigned_short"),
    INT32(4, "int", "vtkidtype"),
    UINT32(4, "unsigned_int"),
    INT64(8, "long"),
    UINT64(8, "unsigned_long"),
    FLOAT32(4, "float"),
    FLOAT64(8, "double");

    private final int bytes;
    private final List<String> legacyNames;

    VtkType(int bytes, String... legacyNames) {
        this.bytes = bytes;
        this.legacyNames = List.of(legacyNames);
    }

    static VtkType named(String written, ResultSink sink) {
        String name = written.toLowerCase(Locale.ROOT).replaceFirst("^vtktype", "");
        return Stream.of(values())
                .filter(type -> type.name().equalsIgnoreCase(name) || type.legacyNames.contains(name))
                .findFirst()
                .orElseThrow(() -> sink.refusal("'" + written + "' is no known type of number"));
    }

    int bytes() {
        return bytes;
    }

    double next(ByteBuffer buffer) {
        return switch (this) {
            case INT8 -> buffer.get();
            case UINT8 -> Byte.toUnsignedInt(buffer.get());
            case INT16 -> buffer.getShort();
            case UINT16 -> Short.toUnsignedInt(buffer.getShort());
            case INT32 -> buffer.getInt();
            case UINT32 -> Integer.toUnsignedLong(buffer.getInt());
            case INT64, UINT64 -> buffer.getLong();
            case FLOAT32 -> buffer.getFloat();
            case FLOAT64 -> buffer.getDouble();
        };
    }
}
