package org.perdure.fe.internal;

import java.io.EOFException;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.SolverReader;

/** An unstructured grid in VTK's legacy format, as text or binary, up to version 5.1. */
public final class LegacyVtkReader implements SolverReader {
    @Override
    public String format() {
        return "legacy VTK";
    }

    @Override
    public boolean recognises(String start) {
        return start.toLowerCase(Locale.ROOT).startsWith("# vtk datafile");
    }

    @Override
    public void collect(Path file, Collector sink) throws IOException {
        try (ByteLines lines = new ByteLines(file, sink)) {
            new Sections(lines, sink).readAll();
        }
    }

    private static final class Sections {
        private static final int VALUES_AT_ONCE = 4096;

        private final ByteLines lines;
        private final Collector sink;
        private final VtkPiece piece;
        private boolean hasOffsets;
        private boolean binary;
        private boolean ofPoints;
        private long tuples;
        private VtkArray last;

        Sections(ByteLines lines, Collector sink) {
            this.lines = lines;
            this.sink = sink;
            piece = new VtkPiece(sink);
        }

        void readAll() throws IOException {
            hasOffsets = lines.required().matches("(?i).*version\\s+[5-9].*");
            lines.required();
            binary = "BINARY".equalsIgnoreCase(word());
            for (String key = lines.word(); !key.isEmpty(); key = lines.word()) {
                section(key);
            }
            piece.write(new VtkGrid(sink, VtkGrid.Purpose.ALL));
        }

        private String word() throws IOException {
            String word = lines.word();
            if (word.isEmpty()) {
                throw new EOFException();
            }
            return word;
        }

        private long count() throws IOException {
            return Numbers.whole(word(), sink);
        }

        private VtkType type() throws IOException {
            return VtkType.named(word(), sink);
        }

        private void section(String key) throws IOException {
            switch (key.toUpperCase(Locale.ROOT)) {
                case "DATASET" -> {
                    if (!"UNSTRUCTURED_GRID".equalsIgnoreCase(word())) {
                        throw sink.refusal(
                                "this is no unstructured grid; convert it, as with ParaView's Append Datasets");
                    }
                }
                case "POINTS" -> values(3 * count(), type(), meshArray(VtkPiece.POINTS, 3)::add);
                case "CELLS" -> cells(count(), count());
                case "CELL_TYPES" -> values(count(), VtkType.INT32, meshArray(VtkPiece.TYPES, 1)::add);
                case "POINT_DATA", "CELL_DATA" -> {
                    ofPoints = "POINT_DATA".equalsIgnoreCase(key);
                    tuples = count();
                }
                case "SCALARS" -> scalars(word(), type());
                case "VECTORS", "NORMALS" -> data(word(), 3, tuples, type());
                case "TENSORS" -> data(word(), 9, tuples, type());
                case "TENSORS6" -> data(word(), 6, tuples, type());
                case "GLOBAL_IDS", "PEDIGREE_IDS", "EDGE_FLAGS" -> data(word(), 1, tuples, type());
                case "TEXTURE_COORDINATES" -> data(word(), count(), tuples, type());
                case "COLOR_SCALARS", "LOOKUP_TABLE" -> colours("LOOKUP_TABLE".equalsIgnoreCase(key));
                case "FIELD" -> field();
                case "METADATA" -> metadata();
                default ->
                    throw sink.refusal("'" + key.substring(0, Math.min(key.length(), 30))
                            + "' begins no known section; the one before may hold more than it says");
            }
        }

        private VtkArray meshArray(String role, int width) {
            last = new VtkArray(role, width, lines.line());
            piece.put(role, last);
            return last;
        }

        private void values(long count, VtkType type, DoubleConsumer taker) throws IOException {
            if (!binary) {
                for (long k = 0; k < count; k++) {
                    taker.accept(Numbers.parse(word(), sink));
                }
                return;
            }
            lines.required();
            for (long left = count; left > 0; left -= VALUES_AT_ONCE) {
                ByteBuffer bytes =
                        lines.bytes((int) Math.min(left, VALUES_AT_ONCE) * type.bytes(), ByteOrder.BIG_ENDIAN);
                while (bytes.hasRemaining()) {
                    taker.accept(type.next(bytes));
                }
            }
        }

        private void cells(long count, long size) throws IOException {
            VtkArray offsets = meshArray(VtkPiece.OFFSETS, 1);
            VtkArray connectivity = meshArray(VtkPiece.CONNECTIVITY, 1);
            if (hasOffsets) {
                word();
                // The first offset is the start of the first cell.
                values(count, type(), offset -> {
                    if (offset > 0) {
                        offsets.add(offset);
                    }
                });
                word();
                values(size, type(), connectivity::add);
                return;
            }
            values(size, VtkType.INT32, value -> {
                if (offsets.size() == 0 || connectivity.size() >= offsets.get(offsets.size() - 1)) {
                    offsets.add(connectivity.size() + value);
                } else {
                    connectivity.add(value);
                }
            });
        }

        private void scalars(String name, VtkType type) throws IOException {
            String next = word();
            boolean hasWidth = !"LOOKUP_TABLE".equalsIgnoreCase(next);
            if (hasWidth) {
                word();
            }
            word();
            data(name, hasWidth ? Numbers.whole(next, sink) : 1, tuples, type);
        }

        private void colours(boolean isTable) throws IOException {
            word();
            values(count() * (isTable ? 4 : tuples), VtkType.named("unsigned_char", sink), value -> {});
        }

        private void field() throws IOException {
            word();
            for (long left = count(); left > 0; left--) {
                String name = word();
                if ("METADATA".equals(name)) {
                    metadata();
                    name = word();
                }
                long width = count();
                long count = count();
                String type = word();
                if ("string".equalsIgnoreCase(type)) {
                    skipTexts(width * count);
                } else if ("bit".equalsIgnoreCase(type)) {
                    values(binary ? (width * count + 7) / 8 : width * count, VtkType.UINT8, value -> {});
                } else {
                    data(name, width, count, VtkType.named(type, sink));
                }
            }
        }

        /** A text has a line of its own. In binary it follows its length, whose first two bits say that it takes 8, 4, 2 or 1 bytes. */
        private void skipTexts(long count) throws IOException {
            lines.required();
            for (long k = 0; k < count; k++) {
                if (!binary) {
                    lines.required();
                    continue;
                }
                int first = nextByte();
                long length = first & 0x3f;
                for (int more = (8 >> (first >> 6)) - 1; more > 0; more--) {
                    length = length << 8 | nextByte();
                }
                for (long left = length; left > 0; left -= VALUES_AT_ONCE) {
                    lines.bytes((int) Math.min(left, VALUES_AT_ONCE), ByteOrder.BIG_ENDIAN);
                }
            }
        }

        private int nextByte() throws IOException {
            return Byte.toUnsignedInt(lines.bytes(1, ByteOrder.BIG_ENDIAN).get());
        }

        /** A space, and each byte of UTF-8 beyond ASCII, is written as %XX. */
        private static String decoded(String name) {
            return URLDecoder.decode(
                    name.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
        }

        private void data(String name, long width, long count, VtkType type) throws IOException {
            last = new VtkArray(decoded(name), width, lines.line());
            values(width * count, type, piece.offer(last, ofPoints) ? last::add : value -> {});
        }

        /** It ends at a blank line. */
        private void metadata() throws IOException {
            lines.required();
            for (String line = lines.next(); line != null && !line.isBlank(); line = lines.next()) {
                for (int k = 0; line.startsWith("COMPONENT_NAMES") && last != null && k < last.width(); k++) {
                    last.componentNames().add(decoded(lines.required().strip()));
                }
            }
        }
    }
}
