package org.perdure.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256, in hexadecimal. */
public final class Hashes {
    private static final long LONGEST_WHOLE = 256L << 20;
    private static final int PIECES = 256;
    private static final int PIECE = 1 << 16;

    private Hashes() {}

    public static String of(byte[] bytes) {
        return HexFormat.of().formatHex(sha256().digest(bytes));
    }

    public static String of(Path file) {
        MessageDigest digest = sha256();
        try (InputStream stream = new DigestInputStream(Files.newInputStream(file), digest)) {
            stream.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException fault) {
            throw FileAccess.unreadable(file, fault);
        }
    }

    /** The same, but of a file above 256 MiB only its length and 256 evenly spread pieces count, from its first bytes to its last. That hash is marked. */
    public static String ofSample(Path file) {
        try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "r")) {
            if (bytes.length() <= LONGEST_WHOLE) {
                return of(file);
            }
            MessageDigest digest = sha256();
            digest.update(Long.toString(bytes.length()).getBytes(StandardCharsets.US_ASCII));
            byte[] piece = new byte[PIECE];
            for (int k = 0; k < PIECES; k++) {
                bytes.seek((bytes.length() - PIECE) * k / (PIECES - 1));
                bytes.readFully(piece);
                digest.update(piece);
            }
            return "sampled:" + HexFormat.of().formatHex(digest.digest());
        } catch (IOException fault) {
            throw FileAccess.unreadable(file, fault);
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }
}
