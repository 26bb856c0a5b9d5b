package org.perdure.fe.internal;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.perdure.fe.ResultSink;
import org.perdure.io.FileAccess;
import org.perdure.io.TextFile;

/** A file of lines, words and binary blocks between them. It keeps the sink told of its line. */
public final class ByteLines implements Closeable {
    private static final int LONGEST_LINE = 1 << 20;
    private static final int JUDGED_BYTES = 64;

    private final ResultSink sink;
    private final FileChannel channel;
    private final Charset charset;
    private final int markBytes;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder text = new StringBuilder();
    private Reader reader;
    /** How many characters come before the buffer. */
    private long passed;

    private int position;
    private int filled;
    private int line = 1;
    private int lastLine;
    private boolean ended;
    private int lastRowLength;

    /** A place to come back to, in characters. */
    record Mark(long position, int line) {}

    /** Unless the file is in UTF-16, each byte is one character, so that binary blocks pass unchanged. */
    public ByteLines(Path file, ResultSink sink) throws IOException {
        this.sink = sink;
        TextFile saved = TextFile.decode(FileAccess.readStart(file, JUDGED_BYTES, "results"));
        charset = saved.charset().name().startsWith("UTF-16") ? saved.charset() : StandardCharsets.ISO_8859_1;
        markBytes = saved.encode("").length;
        channel = FileChannel.open(file);
        goTo(new Mark(0, 1));
    }

    Mark mark() {
        return new Mark(passed + position, line);
    }

    /** Tells whether the file is so long. */
    boolean goTo(Mark mark) throws IOException {
        long bytes = markBytes + mark.position() * (StandardCharsets.ISO_8859_1.equals(charset) ? 1 : 2);
        if (bytes < 0 || bytes > channel.size()) {
            return false;
        }
        if (reader == null || mark.position() < passed || mark.position() > passed + filled) {
            reader = new InputStreamReader(Channels.newInputStream(channel.position(bytes)), charset);
            passed = mark.position();
            filled = 0;
        }
        position = (int) (mark.position() - passed);
        line = mark.line();
        return true;
    }

    private int peek() throws IOException {
        if (position == filled) {
            passed += filled;
            filled = Math.max(reader.read(buffer), 0);
            position = 0;
        }
        return position < filled ? buffer[position] : -1;
    }

    private int read() throws IOException {
        int next = peek();
        position += next < 0 ? 0 : 1;
        line += next == '\n' ? 1 : 0;
        return next;
    }

    private void keep(int character) {
        if (text.length() == LONGEST_LINE) {
            throw sink.refusal("this line is longer than a million characters");
        }
        text.append((char) character);
    }

    /** The rest of the line, or null at the file's end. */
    public String next() throws IOException {
        if (peek() < 0) {
            return null;
        }
        sink.at(line);
        lastLine = line;
        text.setLength(0);
        int next = read();
        for (; next >= 0 && next != '\n' && next != '\r'; next = read()) {
            keep(next);
        }
        if (next == '\r' && peek() == '\n') {
            read();
        } else if (next == '\r') {
            line++;
        }
        ended = next >= 0;
        return text.toString();
    }

    String required() throws IOException {
        String next = next();
        if (next == null) {
            throw new EOFException();
        }
        return next;
    }

    /** For a listing with no mark at its end: a last row that is short and open has lost some of its digits. */
    void checkWhole(String row) throws EOFException {
        int length = row.stripTrailing().length();
        if (!ended && length < lastRowLength && !row.endsWith(" ")) {
            throw new EOFException();
        }
        lastRowLength = length;
    }

    /** The next word on any line, or an empty text at the file's end. */
    String word() throws IOException {
        while (peek() >= 0 && peek() <= ' ') {
            read();
        }
        text.setLength(0);
        if (peek() >= 0) {
            sink.at(line);
        }
        while (peek() > ' ') {
            keep(read());
        }
        return text.toString();
    }

    /** The number of the line that was last given. */
    public int lastLine() {
        return lastLine;
    }

    int line() {
        return line;
    }

    ByteBuffer bytes(int count, ByteOrder order) throws IOException {
        byte[] bytes = new byte[count];
        for (int k = 0; k < count; k++) {
            int next = read();
            if (next < 0) {
                throw new EOFException();
            }
            bytes[k] = (byte) next;
        }
        return ByteBuffer.wrap(bytes).order(order);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
