package org.perdure.fe.internal.ansys;

import java.io.Closeable;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.perdure.fe.ResultSink;
import org.perdure.fe.internal.BinaryFile;
import org.perdure.numerics.units.Figures;

/** The records of an Ansys file: a length in words, flags, the values, and the length again. */
final class RstRecords implements Closeable {
    static final int WORD = 4;

    private static final int FRAME = 3;
    private static final int TYPE = 0xC0;
    private static final int FLOAT = 0x40;
    private static final int INT = 0x80;
    private static final int BY_MASK = 0x08;
    private static final int BY_WINDOWS = 0x10;
    private static final int ZLIB = 0x20;
    /** Enough for an element of many layers. */
    static final int MOST_OF_ITEM = 50_000;
    /** The tables of sets have room for far more than there are, and pack into a few words. */
    private static final int SPARE = 3_000_000;

    private static final String UNPACKED =
            "; solve again with /FCOMP,RST,0, which in Workbench goes into a Commands object of the analysis";

    private final BinaryFile file;
    private final ResultSink sink;
    private long next;

    RstRecords(Path path, ResultSink sink) throws IOException {
        file = new BinaryFile(path);
        this.sink = sink;
    }

    long words() {
        return file.size() / WORD;
    }

    /** Where the record after the last one starts. */
    long next() {
        return next;
    }

    /** A header, or the record of one node or element. */
    Items item(long pointer) throws IOException {
        return read(pointer, MOST_OF_ITEM);
    }

    /** A record as long as the model. */
    Items table(long pointer) throws IOException {
        return read(pointer, file.size() + SPARE);
    }

    RuntimeException damage(long pointer, String what) {
        return sink.refusal("is damaged at byte " + Figures.count(WORD * pointer) + ", where " + what
                + "; copy it again, or solve again");
    }

    private Items read(long pointer, long most) throws IOException {
        if (pointer <= 0 || pointer > words()) {
            throw sink.refusal(
                    "is damaged or cut off, since it names a record that lies outside it; copy it again, or solve again");
        }
        ByteBuffer head = file.bytes(WORD * pointer, 2 * WORD);
        int length = head.getInt();
        int flags = head.getInt() >>> 24;
        if (length < 0
                || length > Integer.MAX_VALUE / WORD - FRAME
                || file.bytes(WORD * (pointer + 2 + length), WORD).getInt() != length) {
            throw damage(pointer, "the two lengths of a record differ");
        }
        if ((flags & ZLIB) != 0) {
            throw sink.refusal("is compressed with zlib, which is not read" + UNPACKED);
        }
        next = pointer + length + FRAME;
        ByteBuffer bytes = file.bytes(WORD * (pointer + 2), WORD * length);
        try {
            double[] values = switch (flags & ~TYPE) {
                case 0 -> plain(bytes, flags & TYPE);
                case BY_MASK -> masked(bytes, flags & TYPE);
                case BY_WINDOWS -> windowed(bytes, flags & TYPE, most);
                default -> null;
            };
            if (values != null && values.length <= most && bytes.remaining() < WORD) {
                return new Items(values);
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException misfit) {
            throw damage(pointer, "a packed record does not fit its length");
        }
        throw sink.refusal("has a record at byte " + Figures.count(WORD * pointer)
                + " that is damaged, or packed in an unknown way" + UNPACKED);
    }

    private static double value(ByteBuffer bytes, int type) {
        return switch (type) {
            case 0 -> bytes.getDouble();
            case FLOAT -> bytes.getFloat();
            case INT -> bytes.getInt();
            default -> bytes.getShort();
        };
    }

    private static double[] plain(ByteBuffer bytes, int type) {
        double[] values =
                new double[bytes.remaining() / (type == 0 ? Double.BYTES : type == TYPE ? Short.BYTES : WORD)];
        Arrays.setAll(values, k -> value(bytes, type));
        return values;
    }

    /** A count, a mask, and a value for each of its set bits. */
    private static double[] masked(ByteBuffer bytes, int type) {
        double[] values = new double[Objects.checkIndex(bytes.getInt(), Integer.SIZE + 1)];
        int mask = bytes.getInt();
        Arrays.setAll(values, k -> (mask >>> k & 1) == 0 ? 0 : value(bytes, type));
        return values;
    }

    /** A count, and windows: one value at a place above 0, or from the negative of a place a run of values, or of one value if its length is negative. */
    private static double[] windowed(ByteBuffer bytes, int type, long most) {
        double[] values = new double[(int) Objects.checkIndex(bytes.getInt(), most + 1)];
        int end = 0;
        for (int windows = bytes.getInt(); windows > 0; windows--) {
            int place = bytes.getInt();
            int length = place > 0 ? 1 : bytes.getInt();
            int start = end + Objects.checkIndex(Math.abs(place) - end, values.length - end);
            end = start + Objects.checkIndex(Math.abs(length), values.length - start + 1);
            if (length < 0) {
                Arrays.fill(values, start, end, value(bytes, type));
            }
            for (int k = start; length > 0 && k < end; k++) {
                values[k] = value(bytes, type);
            }
        }
        return values;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
