package org.perdure.io.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.perdure.io.TextFile;

/** The rows of a text, parted by one separator. */
final class TextLines implements Lines {
    private static final int LONGEST_ROW = 1 << 22;
    private static final Pattern SPACES = Pattern.compile("\\s++");

    private final TableSource source;
    private final Separator separator;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    /** A line break within a cell, after which stands what looks like a row. */
    private final Pattern swallowedRow;

    private int number;
    private long sinceLastRow;

    TextLines(TableSource source, Charset charset, Separator separator) throws IOException {
        this.source = source;
        this.separator = separator;
        swallowedRow = Pattern.compile("\n\\h*+[-+]?\\d[^\n]*" + Pattern.quote(String.valueOf(separator.symbol())));
        parser = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator == Separator.SPACE ? Separator.NONE.symbol() : separator.symbol())
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                .get()
                .parse(new RowLimit(TextFile.open(source.file(), charset)));
        records = parser.iterator();
    }

    /** The parser would hold a row of any length. */
    private final class RowLimit extends FilterReader {
        RowLimit(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            sinceLastRow += read;
            if (sinceLastRow > LONGEST_ROW) {
                throw source.refusal(
                        number,
                        "the row is longer than the limit of 4 million characters; is a quotation mark never closed?");
            }
            return read;
        }
    }

    @Override
    public Line next() throws IOException {
        number++;
        sinceLastRow = 0;
        try {
            if (!records.hasNext()) {
                return null;
            }
            String[] cells = records.next().values();
            String text = separator == Separator.SPACE ? trimmed(cells[0]) : "";
            if (separator.hidesGaps()) {
                cells = separator == Separator.SPACE
                        ? SPACES.split(text)
                        : Stream.of(cells).filter(cell -> !cell.isBlank()).toArray(String[]::new);
            }
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].indexOf('\n') >= 0
                        && swallowedRow.matcher(cells[column]).find()) {
                    throw source.refusal(
                            number, "a quotation mark opens here and takes the next rows into one cell; remove it");
                }
                cells[column] = trimmed(cells[column]);
            }
            return new Line(number, cells, text);
        } catch (UncheckedIOException fault) {
            if (fault.getCause() instanceof CSVException) {
                throw source.refusal(number, "a quotation mark opens here and is never closed");
            }
            throw fault.getCause();
        }
    }

    /** Also drops no-break spaces, the end-of-file mark of DOS, and quotes that follow a space. */
    static String trimmed(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isPadding(cell.charAt(from))) {
            from++;
        }
        while (to > from && isPadding(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isPadding(char symbol) {
        return symbol <= ' '
                || symbol == '"'
                || symbol > 127 && (Character.isSpaceChar(symbol) || symbol == '\u200b' || symbol == '\ufeff');
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
