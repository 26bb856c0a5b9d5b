package org.perdure.fe.internal.nastran;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.fe.ResultSink;
import org.perdure.fe.internal.BinaryFile;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Figures;

/** The tables and records of an .op2 file. It is a row of Fortran blocks, in which a marker of one word tells what comes next. */
final class Op2File implements Closeable {
    private static final int FRAME = Integer.BYTES;
    private static final int FILE_HEADER = 3;

    private final BinaryFile file;
    private final ResultSink sink;
    private final ByteOrder order;
    private final int word;
    private long position;

    /** Where a record lies. It may be cut into blocks anywhere. */
    record Span(long start, long words) {}

    /** Its name has no blanks. Its header is not among its records. */
    record Table(String name, List<Span> records) {}

    /** Some words of a record, from 0. */
    record Words(ByteBuffer bytes, int word) {
        int size() {
            return bytes.limit() / word;
        }

        long whole(int place) {
            return word == Integer.BYTES ? bytes.getInt(word * place) : bytes.getLong(word * place);
        }

        double real(int place) {
            return word == Float.BYTES ? bytes.getFloat(word * place) : bytes.getDouble(word * place);
        }

        /** It takes two words of four bytes. */
        double wide(int place) {
            return bytes.getDouble(word * place);
        }

        Vector vector(int first) {
            return new Vector(real(first), real(first + 1), real(first + 2));
        }

        Vector wideVector(int first) {
            return new Vector(wide(first), wide(first + 2), wide(first + 4));
        }
    }

    Op2File(Path path, ResultSink sink) throws IOException {
        this.sink = sink;
        file = new BinaryFile(path);
        ByteBuffer first = file.bytes(0, FRAME);
        order = first.get(0) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        word = first.order(order).getInt();
    }

    /** A marker of 2 or 3, in words of four or eight bytes and in either order. */
    static boolean startsWith(byte[] start) {
        return start.length >= 16
                && Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
                        .map(order -> ByteBuffer.wrap(start).order(order))
                        .anyMatch(bytes -> {
                            int size = bytes.getInt(0);
                            long marker = size == Long.BYTES ? bytes.getLong(FRAME) : bytes.getInt(FRAME);
                            return (size == Integer.BYTES || size == Long.BYTES)
                                    && bytes.getInt(FRAME + size) == size
                                    && (marker == 2 || marker == FILE_HEADER);
                        });
    }

    boolean hasShortWords() {
        return word == Integer.BYTES;
    }

    RuntimeException damage(long at, String what) {
        return sink.refusal(
                "is damaged at byte " + Figures.count(at) + ", where " + what + "; copy it again, or solve again");
    }

    private ByteBuffer bytes(long at, int count) throws IOException {
        return file.bytes(at, count).order(order);
    }

    /** Gives the length of the block that it passes. */
    private int passBlock() throws IOException {
        int length = bytes(position, FRAME).getInt();
        if (length < 0 || bytes(position + FRAME + length, FRAME).getInt() != length) {
            throw damage(position, "the two lengths of a block differ");
        }
        position += length + 2L * FRAME;
        return length;
    }

    private long marker() throws IOException {
        long start = position;
        if (passBlock() != word) {
            throw damage(start, "a marker is missing");
        }
        return new Words(bytes(start + FRAME, word), word).whole(0);
    }

    /** It passes over their data. */
    List<Table> tables() throws IOException {
        List<Table> tables = new ArrayList<>();
        long marker = marker();
        if (marker == FILE_HEADER) {
            for (; marker != 0; marker = marker()) {
                if (marker > 0) {
                    passBlock();
                }
            }
            marker = marker();
        }
        for (; marker > 0; marker = position < file.size() ? marker() : -1) {
            long start = position + FRAME;
            String name = StandardCharsets.ISO_8859_1
                    .decode(bytes(start, Math.min(passBlock(), 2 * word)))
                    .toString()
                    .replace(" ", "");
            List<Span> records = records();
            // The version, the trailer and the header come first.
            tables.add(new Table(name, records.subList(Math.min(3, records.size()), records.size())));
        }
        if (marker != 0) {
            sink.warn(Diagnostic.invalid(
                    "results-incomplete",
                    "The file has no end mark: the solver may have stopped early, and later steps may be missing."));
        }
        return tables;
    }

    private List<Span> records() throws IOException {
        List<Span> records = new ArrayList<>();
        long start = position;
        long words = 0;
        for (long marker = marker(); marker != 0; marker = marker()) {
            if (marker > 0) {
                int length = passBlock();
                if (length % word != 0) {
                    throw damage(position, "a block ends within a word");
                }
                words += length / word;
                continue;
            }
            records.add(new Span(start, words));
            for (int more = marker < -1 ? 2 : 0; more > 0; more--) {
                marker();
            }
            start = position;
            words = 0;
        }
        return records;
    }

    /** Reads one record from its start. */
    final class Cursor {
        private long next;
        private long left;
        private ByteBuffer block = ByteBuffer.allocate(0);

        Cursor(Span own) {
            next = own.start();
            left = own.words();
        }

        long left() {
            return left;
        }

        Words next(int count) throws IOException {
            if (count > left) {
                throw damage(next, "a record ends within an entry");
            }
            ByteBuffer entry = ByteBuffer.allocate(count * word).order(order);
            while (entry.hasRemaining()) {
                if (!block.hasRemaining()) {
                    next += word + 2L * FRAME;
                    block = bytes(next + FRAME, bytes(next, FRAME).getInt());
                    next += block.limit() + 2L * FRAME;
                }
                int part = Math.min(entry.remaining(), block.remaining());
                entry.put(block.slice(block.position(), part));
                block.position(block.position() + part);
            }
            left -= count;
            return new Words(entry.flip(), word);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
