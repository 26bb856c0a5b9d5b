package org.perdure.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Text as people save it, and how to save it the same way again.
 *
 * @param text with no byte order mark, and lines ending in LF
 */
public record TextFile(String text, Charset charset, boolean byteOrderMark, String lineEnd) {

    private static final String MARK = "\ufeff";

    public static TextFile of(String text) {
        return new TextFile(text, StandardCharsets.UTF_8, false, "\n");
    }

    public TextFile holding(String other) {
        return new TextFile(other, charset, byteOrderMark, lineEnd);
    }

    /** UTF-8 or UTF-16, with or without a mark; anything else is taken as Windows-1252. */
    public static TextFile decode(byte[] bytes) {
        Charset charset = detect(bytes);
        String text = new String(bytes, charset);
        boolean marked = text.startsWith(MARK);
        String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        return new TextFile(
                text.substring(marked ? 1 : 0).replace("\r\n", "\n").replace('\r', '\n'), charset, marked, lineEnd);
    }

    /** The same for a file's first bytes, which may end within a character. */
    public static TextFile decodeStart(byte[] bytes) {
        int whole = bytes.length;
        while (whole > 2 && whole > bytes.length - 3 && bytes.length > 4096 && bytes[whole - 1] < 0) {
            whole--;
        }
        return decode(Arrays.copyOf(bytes, whole));
    }

    private static Charset detect(byte[] bytes) {
        if (bytes.length >= 2) {
            if (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe || bytes[0] != 0 && bytes[1] == 0) {
                return StandardCharsets.UTF_16LE;
            }
            if (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff || bytes[0] == 0 && bytes[1] != 0) {
                return StandardCharsets.UTF_16BE;
            }
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return Charset.forName("windows-1252");
        }
    }

    /** Other text in this file's encoding; in UTF-8 if that encoding cannot hold it. */
    public byte[] encode(String other) {
        String whole = (byteOrderMark ? MARK : "") + other.replace("\n", lineEnd);
        return whole.getBytes(charset.newEncoder().canEncode(whole) ? charset : StandardCharsets.UTF_8);
    }
}
