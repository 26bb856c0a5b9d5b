package org.perdure.io;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/**
 * Text as people save it, and how to save it the same way again.
 *
 * @param text with no byte order mark, and lines ending in LF
 */
public record TextFile(String text, Charset charset, boolean byteOrderMark, String lineEnd) {

    private static final String MARK = "\ufeff";
    private static final Set<String> UNICODE = Set.of("UTF-8", "UTF-16LE", "UTF-16BE");
    /** ICU gives UTF-16 this much confidence in any bytes at all. */
    private static final int NO_EVIDENCE = 10;

    public static TextFile of(String text) {
        return new TextFile(text, StandardCharsets.UTF_8, false, "\n");
    }

    public TextFile holding(String other) {
        return new TextFile(other, charset, byteOrderMark, lineEnd);
    }

    /** A whole file, or its first bytes. */
    public static TextFile decode(byte[] bytes) {
        Charset charset = charsetOf(bytes);
        String text = new String(bytes, charset);
        boolean marked = text.startsWith(MARK);
        String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        return new TextFile(
                text.substring(marked ? 1 : 0).replace("\r\n", "\n").replace('\r', '\n'), charset, marked, lineEnd);
    }

    /**
     * ICU tells UTF-8 and UTF-16, with or without a mark; all else is Windows-1252. Its guesses among code pages are not used,
     * since they go by words: over a column of numbers, they make "ľm" of "µm".
     */
    private static Charset charsetOf(byte[] bytes) {
        return Charset.forName(Stream.of(new CharsetDetector().setText(bytes).detectAll())
                .filter(match -> UNICODE.contains(match.getName()) && match.getConfidence() > NO_EVIDENCE)
                .map(CharsetMatch::getName)
                .findFirst()
                .orElse("windows-1252"));
    }

    /** Streams a file that is too large to hold, without its byte order mark. */
    public static Reader open(Path file, Charset charset) throws IOException {
        return new InputStreamReader(
                BOMInputStream.builder()
                        .setPath(file)
                        .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                        .get(),
                charset);
    }

    /** Other text in this file's encoding; in UTF-8 if that encoding cannot hold it. */
    public byte[] encode(String other) {
        String whole = (byteOrderMark ? MARK : "") + other.replace("\n", lineEnd);
        return whole.getBytes(charset.newEncoder().canEncode(whole) ? charset : StandardCharsets.UTF_8);
    }
}
