package org.perdure.fe.internal;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.perdure.fe.ResultSink;

/** How a VTU file stores its binary arrays: a header of sizes, and then the bytes, or blocks of zlib. */
record VtuEncoding(ByteOrder order, VtkType header, boolean compressed) {
    private static final int CHUNK = 1 << 15;

    void read(InputStream stream, VtkType type, VtkArray array, ResultSink sink) throws IOException {
        sink.at(array.line());
        try {
            ByteBuffer pending = ByteBuffer.allocate(CHUNK + Long.BYTES).order(order);
            if (!compressed) {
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
                try (InputStream block =
                        new InflaterInputStream(new ByteArrayInputStream(bytes(stream, (int) sizes.get(k))))) {
                    copy(block, k == blocks - 1 && last > 0 ? last : full, pending, type, array);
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
