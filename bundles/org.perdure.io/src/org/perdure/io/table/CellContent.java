package org.perdure.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.perdure.io.TextFile;
import org.perdure.io.signal.SignalChannel;
import org.perdure.numerics.units.Unit;

/** A table of cells, in a text file or a workbook, under the dialect that was chosen for it. */
final class CellContent implements TableContent {
    private static final int JUDGED_LINES = 400;

    private final TableSource source;
    private final Lines.Opener opener;
    private final Layout layout;
    private final List<Line> firstRows;

    private final List<Heading> headings;
    private final Dialect dialect;
    private final Map<Integer, Double> steps;

    private CellContent(
            TableSource source,
            LoggerHeader header,
            Optional<String> sheet,
            Optional<Separator> separator,
            Lines.Opener opener,
            Layout layout) {
        this.source = source;
        this.opener = opener;
        this.layout = layout;
        steps = header.steps();
        firstRows = layout.data();
        if (layout.numericColumns().isEmpty()) {
            throw source.refusal(0, layout.isEmpty() ? "is empty" : "has no column of numbers");
        } else if (firstRows.isEmpty()) {
            throw source.refusal(0, "has numbers, but no row with one in every column of numbers");
        }
        boolean isSpaced = separator.equals(Optional.of(Separator.SPACE));
        HeadingRows headingRows = HeadingRows.of(source, layout, isSpaced);
        headings = headingRows.headings(Math.max(layout.usualWidth(), layout.numericWidth()));
        if (isSpaced
                && headingRows.names().isEmpty()
                && source.rows(TableSource.HEADING_ROW).isEmpty()) {
            refuseLostUnit();
        }
        dialect = new Dialect(
                header.format(),
                sheet,
                separator,
                source.decimal()
                        .or(() -> ColumnReader.markOf(firstRows.stream().flatMap(row -> Stream.of(row.cells())))),
                headingRows.names().stream().map(Line::number).toList(),
                headingRows.units().number(),
                firstRows.get(0).number(),
                0);
    }

    /** Words that do not match the columns are a title, unless a unit would be lost with them. */
    private void refuseLostUnit() {
        for (Line row : layout.above()
                .subList(Math.max(layout.above().size() - 1, 0), layout.above().size())) {
            if (Stream.of(row.cells())
                    .anyMatch(cell -> Heading.of(cell, "").writtenUnit().isPresent())) {
                throw source.refusal(
                        firstRows.get(0).number(),
                        "this row does not match the headings; " + DialectChooser.ADVICE_ON_SPACES);
            }
        }
    }

    static CellContent ofWorkbook(TableSource source) throws IOException {
        if (source.separator().isPresent()) {
            throw source.refusal(0, "is a workbook, which has no separator");
        }
        String sheet = SheetLines.choose(source.file(), source.text(TableSource.SHEET));
        Lines.Opener opener = () -> SheetLines.open(source.file(), sheet);
        return new CellContent(
                source,
                new LoggerHeader("xlsx", Map.of(), Map.of(), UnaryOperator.identity()),
                Optional.of(sheet),
                Optional.empty(),
                opener,
                Layout.of(source, opener));
    }

    /** The start is the file's first bytes. */
    static CellContent ofText(TableSource stated, byte[] start) throws IOException {
        TextFile sample = TextFile.decode(start);
        if (sample.text().indexOf('\0') >= 0) {
            throw stated.refusal(0, "is not a table, nor in a logger's format that is known; save it as CSV or xlsx");
        }
        List<String> lines = sample.text().lines().limit(JUDGED_LINES).toList();
        if (start.length < Files.size(stated.file()) && lines.size() < 3) {
            throw stated.refusal(1, "the row is too long; write one row for each point, not one column");
        }
        if (stated.row(TableSource.LAST_ROW).filter(row -> row <= MOST_ROWS).isEmpty()
                && hasTooManyRows(stated.file())) {
            throw TableContent.tooManyRows(stated);
        }
        LoggerHeader header = LoggerHeader.of(stated, lines);
        TableSource source = stated.orElse(header.dialect());
        Function<Separator, Lines.Opener> opener =
                separator -> () -> header.rows().apply(new TextLines(source, sample.charset(), separator));
        DialectChooser.Trial chosen = DialectChooser.choose(source, sample.text(), opener);
        return new CellContent(
                source,
                header,
                Optional.empty(),
                Optional.of(chosen.separator()),
                opener.apply(chosen.separator()),
                chosen.layout());
    }

    /** To count the ends of the lines takes a small share of the time that reading them would. */
    private static boolean hasTooManyRows(Path file) throws IOException {
        long rows = 0;
        try (InputStream stream =
                Files.size(file) > MOST_ROWS ? Files.newInputStream(file) : InputStream.nullInputStream()) {
            byte[] buffer = new byte[1 << 16];
            for (int read = stream.read(buffer); read >= 0 && rows <= MOST_ROWS; read = stream.read(buffer)) {
                for (int k = 0; k < read; k++) {
                    rows += buffer[k] == '\n' ? 1 : 0;
                }
            }
        }
        return rows > MOST_ROWS;
    }

    @Override
    public Dialect dialect() {
        return dialect;
    }

    @Override
    public List<Heading> headings() {
        return headings;
    }

    @Override
    public List<Integer> numericColumns() {
        return layout.numericColumns();
    }

    @Override
    public List<Line> firstRows() {
        return firstRows;
    }

    @Override
    public double step(int column) {
        return steps.getOrDefault(column, Double.NaN);
    }

    @Override
    public SignalChannel.Abscissa abscissa(int column) {
        return SignalChannel.Abscissa.TIME;
    }

    /** A column's own cells show its decimal mark best. */
    @Override
    public ColumnReader readerOf(int column) {
        Optional<DecimalMark> mark = source.decimal()
                .or(() -> ColumnReader.markOf(firstRows.stream().map(row -> row.cell(column))))
                .or(dialect::decimal);
        Optional<Unit> written = headings.get(column).writtenUnit();
        Optional<Unit> ofCell = Numerals.withUnit(firstRows.get(0).cell(column)).map(Numerals.WithUnit::unit);
        return new ColumnReader(
                mark,
                dialect.separator().equals(Optional.of(Separator.SEMICOLON)) ? DecimalMark.COMMA : DecimalMark.POINT,
                written.or(() -> ofCell),
                written.isEmpty() && ofCell.isPresent());
    }

    @Override
    public RowCursor rows(int[] columns) throws IOException {
        return new CellCursor(source, this, layout, opener.open());
    }
}
