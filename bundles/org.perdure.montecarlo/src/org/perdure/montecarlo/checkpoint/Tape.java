package org.perdure.montecarlo.checkpoint;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Compressed numbers in memory, written and then read in order. */
public final class Tape {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    private final OutputStream stream = new DeflaterOutputStream(bytes, deflater);
    private final byte[] buffer = new byte[8192];
    private int filled;

    /** Seven bits to a byte, so that a small count takes one. */
    void put(long number) {
        if (filled > buffer.length - 10) {
            flush();
        }
        long rest = number;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            buffer[filled++] = (byte) (rest | 0x80);
        }
        buffer[filled++] = (byte) rest;
    }

    private void flush() {
        try {
            stream.write(buffer, 0, filled);
            filled = 0;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    public byte[] finish() {
        flush();
        try {
            stream.close();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        deflater.end();
        return bytes.toByteArray();
    }

    /** Reads a finished tape. */
    public static final class Reader {
        private final InputStream stream;
        private final byte[] buffer = new byte[8192];
        private int filled;
        private int read;

        public Reader(byte[] bytes) {
            stream = new InflaterInputStream(new ByteArrayInputStream(bytes));
        }

        long take() {
            long number = 0;
            for (int shift = 0; ; shift += 7) {
                byte next = nextByte();
                number |= (next & 0x7fL) << shift;
                if (next >= 0) {
                    return number;
                }
            }
        }

        private byte nextByte() {
            if (read == filled) {
                try {
                    filled = stream.read(buffer);
                } catch (IOException fault) {
                    throw new UncheckedIOException(fault);
                }
                if (filled < 0) {
                    throw new IllegalStateException("kept work ends too soon");
                }
                read = 0;
            }
            return buffer[read++];
        }
    }
}
