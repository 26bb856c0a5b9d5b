package org.perdure.io.signal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;

/** Reads numbers and text from any place of an open file. Several may share one file. */
public final class ByteSource {
    private static final int BUFFER_BYTES = 1 << 14;
    private static final int LONGEST_LINE = 1 << 12;

    private final FileChannel file;
    private final long size;
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).limit(0).order(ByteOrder.LITTLE_ENDIAN);
    /** Where the buffer's first byte lies in the file. */
    private long start;

    public ByteSource(FileChannel file) throws IOException {
        this.file = file;
        size = file.size();
    }

    long size() {
        return size;
    }

    long position() {
        return start + buffer.position();
    }

    ByteSource at(long position) {
        if (position >= start && position <= start + buffer.limit()) {
            buffer.position((int) (position - start));
        } else {
            start = position;
            buffer.limit(0);
        }
        return this;
    }

    ByteSource in(ByteOrder order) {
        buffer.order(order);
        return this;
    }

    /** The buffer, with at least so many bytes left in it. */
    ByteBuffer next(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            start = position();
            if (start < 0 || start > size - bytes) {
                throw new EOFException();
            }
            buffer.clear();
            while (buffer.position() < bytes) {
                if (file.read(buffer, start + buffer.position()) < 0) {
                    throw new EOFException();
                }
            }
            buffer.flip();
        }
        return buffer;
    }

    int nextInt() throws IOException {
        return next(Integer.BYTES).getInt();
    }

    long nextLong() throws IOException {
        return next(Long.BYTES).getLong();
    }

    /** Passes over all of them, but gives only as many as a name can have. */
    byte[] bytes(long count) throws IOException {
        long end = position() + count;
        if (count < 0 || end > size) {
            throw new EOFException();
        }
        byte[] kept = new byte[(int) Math.min(count, LONGEST_LINE)];
        next(kept.length).get(kept);
        at(end);
        return kept;
    }

    /** Without its end, and with one character for each byte. */
    String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = next(1).get(); next != '\n'; next = position() < size ? next(1).get() : '\n') {
            if (next != '\r' && line.length() < LONGEST_LINE) {
                line.append((char) (next & 0xff));
            }
        }
        return line.toString();
    }
}
