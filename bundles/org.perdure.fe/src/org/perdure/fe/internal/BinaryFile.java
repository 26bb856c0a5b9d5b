package org.perdure.fe.internal;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** Reads bytes anywhere in a file of any length. What is not asked for is hardly read. */
public final class BinaryFile implements Closeable {
    private static final int LEAST_READ = 4096;

    private final FileChannel channel;
    private final long size;
    private ByteBuffer window = ByteBuffer.allocate(0);
    private long windowStart;

    public BinaryFile(Path file) throws IOException {
        channel = FileChannel.open(file);
        size = channel.size();
    }

    public long size() {
        return size;
    }

    /** They are little-endian, and stay as they are. */
    public ByteBuffer bytes(long position, int count) throws IOException {
        if (position < 0 || count < 0 || position > size - count) {
            throw new EOFException();
        }
        if (position < windowStart || position + count > windowStart + window.limit()) {
            window = ByteBuffer.allocate((int) Math.min(Math.max(count, LEAST_READ), size - position));
            windowStart = position;
            while (window.hasRemaining()) {
                if (channel.read(window, position + window.position()) < 0) {
                    throw new EOFException();
                }
            }
        }
        return window.slice((int) (position - windowStart), count).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
