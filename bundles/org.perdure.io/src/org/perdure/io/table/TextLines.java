package org.perdure.io.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.perdure.io.BadInputException;
import org.perdure.io.TextFile;

/** The rows of a text table, in any usual encoding and with any usual separator. */
final class TextLines implements Lines {
    private static final int JUDGED_LINES = 400;
    private static final int LONGEST_ROW = 1 << 22;

    private final String file;
    private final Separator separator;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    /** A line break within a cell, after which stands what looks like a row. */
    private final Pattern swallowedRow;

    /** Null unless spaces part the cells. */
    private final Spacing spacing;

    private int number;
    private long sinceLastRow;

    /** The start is the file's first bytes. */
    TextLines(Path path, byte[] start, Optional<DecimalMark> mark) throws IOException {
        file = path.toString();
        TextFile sample = TextFile.decode(start);
        if (sample.text().indexOf('\0') >= 0) {
            throw new BadInputException(file, 0, "is not a table; save it as CSV or xlsx");
        }
        List<String> lines = sample.text().lines().limit(JUDGED_LINES).toList();
        boolean cutShort = start.length < Files.size(path) && lines.size() < JUDGED_LINES;
        if (cutShort && lines.size() < 3) {
            throw new BadInputException(file, 1, "the row is too long; write one row for each point, not one column");
        }
        List<String> whole = cutShort ? lines.subList(0, lines.size() - 1) : lines;
        separator = Separator.of(whole, mark, file);
        spacing = separator == Separator.SPACE ? new Spacing(whole) : null;
        swallowedRow = Pattern.compile("\n\\h*+[-+]?\\d[^\n]*" + Pattern.quote(String.valueOf(separator.symbol())));
        parser = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator == Separator.SPACE ? Separator.NONE.symbol() : separator.symbol())
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                .get()
                .parse(new RowLimit(TextFile.open(path, sample.charset())));
        records = parser.iterator();
    }

    /** The parser would hold a row of any length. */
    private final class RowLimit extends FilterReader {
        RowLimit(Reader source) {
            super(source);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            sinceLastRow += read;
            if (sinceLastRow > LONGEST_ROW) {
                throw new BadInputException(
                        file,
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
            if (spacing != null) {
                cells = spacing.cells(cells[0].strip());
            }
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].indexOf('\n') >= 0
                        && swallowedRow.matcher(cells[column]).find()) {
                    throw new BadInputException(
                            file,
                            number,
                            "a quotation mark opens here and takes the next rows into one cell; remove it");
                }
                cells[column] = trimmed(cells[column]);
            }
            return new Line(number, cells);
        } catch (UncheckedIOException fault) {
            if (fault.getCause() instanceof CSVException) {
                throw new BadInputException(file, number, "a quotation mark opens here and is never closed");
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
    public DecimalMark usualMark() {
        return separator == Separator.SEMICOLON ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    @Override
    public boolean hidesGaps() {
        return spacing != null;
    }

    @Override
    public boolean fit(List<Heading> headings) {
        return spacing == null
                || spacing.fit(headings.stream()
                        .map(Heading::text)
                        .filter(text -> !text.isEmpty())
                        .toList());
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
