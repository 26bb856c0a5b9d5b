package org.perdure.fe.internal;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.perdure.fe.ResultSink;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.XZInputStream;

/** How a VTU file stores its binary arrays: a header of sizes, and then the bytes, or compressed blocks.
 *
 * @param room how many more values the file may unpack to
 */
record VtuEncoding(ByteOrder order, VtkType header, String compressor, AtomicLong room) {
    private static final int CHUNK = 1 << 15;
    private static final long ALWAYS_ALLOWED = 1_000_000;
    /** A real mesh has a few values for each byte, however well it packs. */
    private static final int VALUES_PER_BYTE = 30;

    private static final int MOST_KILOBYTES = 70_000;

    static final List<String> COMPRESSORS =
            List.of("", "vtkZLibDataCompressor", "vtkLZ4DataCompressor", "vtkLZMADataCompressor");

    private InputStream unpacked(InputStream block) throws IOException {
        return switch (COMPRESSORS.indexOf(compressor)) {
            case 1 -> new InflaterInputStream(block);
            case 2 -> new BlockLZ4CompressorInputStream(block);
            default -> new XZInputStream(block, MOST_KILOBYTES, BasicArrayCache.getInstance());
        };
    }

    static AtomicLong roomFor(long fileBytes) {
        return new AtomicLong(ALWAYS_ALLOWED + VALUES_PER_BYTE * fileBytes);
    }

    void read(InputStream stream, VtkType type, VtkArray array, ResultSink sink) throws IOException {
        sink.at(array.line());
        try {
            ByteBuffer pending = ByteBuffer.allocate(CHUNK + Long.BYTES).order(order);
            if (compressor.isEmpty()) {
                copy(stream, size(stream, sink), pending, type, array);
                return;
            }
            long blocks = size(stream, sink);
            long full = size(stream, sink);
            long last = size(stream, sink);
            VtkArray sizes = new VtkArray("sizes", 1, 0);
            for (long k = 0; k < blocks; k++) {
                sizes.add(size(stream, sink));
            }
            for (long k = 0; k < blocks; k++) {
                long size = k == blocks - 1 && last > 0 ? last : full;
                if (room.addAndGet(-size / type.bytes()) < 0 || sizes.get(k) > Integer.MAX_VALUE) {
                    throw sink.refusal(array.name() + " unpacks to more than the limit of " + VALUES_PER_BYTE
                            + " values for each byte of the file; save it with no compression");
                }
                try (InputStream block = unpacked(new ByteArrayInputStream(bytes(stream, (int) sizes.get(k))))) {
                    copy(block, size, pending, type, array);
                } catch (EOFException cut) {
                    throw cut;
                } catch (IOException broken) {
                    throw new ZipException(broken.getMessage());
                }
            }
        } catch (ZipException | IllegalArgumentException broken) {
            throw sink.refusal("the data of " + array.name() + " are damaged: " + broken.getMessage());
        }
    }

    private static byte[] bytes(InputStream stream, int count) throws IOException {
        byte[] bytes = stream.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return bytes;
    }

    private long size(InputStream stream, ResultSink sink) throws IOException {
        return Numbers.whole(
                header.next(ByteBuffer.wrap(bytes(stream, header.bytes())).order(order)), sink);
    }

    /** A number may straddle two blocks. */
    private static void copy(InputStream stream, long count, ByteBuffer pending, VtkType type, VtkArray array)
            throws IOException {
        for (long left = count; left > 0; left -= CHUNK) {
            pending.put(bytes(stream, (int) Math.min(left, CHUNK))).flip();
            while (pending.remaining() >= type.bytes()) {
                array.add(type.next(pending));
            }
            pending.compact();
        }
    }
}
