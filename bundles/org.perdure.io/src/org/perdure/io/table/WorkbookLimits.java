package org.perdure.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.perdure.io.BadInputException;

/** Unpacks a workbook once before it is parsed, since the parser has no limits, and an archive may lie about its size. */
final class WorkbookLimits {
    private static final long MOST_BYTES = 2L << 30;
    private static final long ALWAYS_ALLOWED = 32L << 20;
    /** Real sheets shrink by less than 20 times. */
    private static final int MOST_RATIO = 100;
    /** Excel's cells hold 32,767 characters. */
    private static final int LONGEST_TEXT = 1 << 18;

    private static final int MOST_DIGITS = 400;
    /** The last column is XFD. */
    private static final int MOST_LETTERS = 3;

    private static final int REFERENCE = ' ' << 16 | 'r' << 8 | '=';

    private final Path path;
    private final long allowed;
    private long unpacked;
    private int text;
    private int digits;
    /** Of the cell reference that is being read; -1 outside one. */
    private int letters = -1;

    private int lastBytes;

    private WorkbookLimits(Path path) throws IOException {
        this.path = path;
        allowed = Math.min(ALWAYS_ALLOWED + MOST_RATIO * Files.size(path), MOST_BYTES);
    }

    static void check(Path path, ZipFile archive) throws IOException {
        WorkbookLimits limits = new WorkbookLimits(path);
        try {
            limits.require(
                    archive.stream().anyMatch(WorkbookLimits::isBook),
                    "is an archive, but no xlsx workbook; save it as CSV or xlsx");
            for (ZipEntry entry : archive.stream().toList()) {
                try (InputStream stream = archive.getInputStream(entry)) {
                    limits.scan(stream, entry.getName().toLowerCase(Locale.ROOT));
                }
            }
        } catch (IllegalArgumentException damaged) {
            throw new IOException("the workbook is damaged", damaged);
        }
    }

    static boolean isBook(ZipEntry entry) {
        return entry.getName().matches("(?i).*workbook\\d*\\.xml");
    }

    private void scan(InputStream stream, String name) throws IOException {
        boolean holdsCells = name.matches(".*(sheet|sharedstrings)[^/]*\\.xml");
        byte[] buffer = new byte[1 << 16];
        for (int read = stream.read(buffer); read >= 0; read = stream.read(buffer)) {
            unpacked += read;
            require(unpacked <= allowed, "unpacks to more than the limit of 2 GB, or of 100 times its size");
            for (int k = 0; holdsCells && k < read; k++) {
                take(buffer[k] & 0xff);
            }
        }
    }

    private void take(int next) {
        text = next == '<' ? 0 : text + 1;
        digits = next >= '0' && next <= '9' ? digits + 1 : 0;
        boolean opensReference = (next == '"' || next == '\'') && (lastBytes & 0xffffff) == REFERENCE;
        letters = opensReference ? 0 : letters >= 0 && next >= 'A' && next <= 'Z' ? letters + 1 : -1;
        lastBytes = lastBytes << 8 | next;
        require(text <= LONGEST_TEXT && digits <= MOST_DIGITS, "has a cell that is longer than any spreadsheet's");
        require(letters <= MOST_LETTERS, "has a cell beyond the last column of any spreadsheet");
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new BadInputException(path.toString(), 0, otherwise);
        }
    }
}
