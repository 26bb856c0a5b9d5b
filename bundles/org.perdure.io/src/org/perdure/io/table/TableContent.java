package org.perdure.io.table;

import java.io.IOException;
import java.util.List;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;
import org.perdure.io.signal.SignalChannel;
import org.perdure.io.signal.SignalFile;
import org.perdure.numerics.units.Figures;

/** What a file holds, as columns with headings. */
sealed interface TableContent permits CellContent, SignalContent {
    int MOST_ROWS = 100_000_000;

    Dialect dialect();

    List<Heading> headings();

    List<Integer> numericColumns();

    /** The first rows of data; none if the file has no cells of text. */
    List<Line> firstRows();

    /** The seconds from one of a column's points to the next, where the file declares them; otherwise NaN. */
    double step(int column);

    SignalChannel.Abscissa abscissa(int column);

    /** Reads a column's cells, in the order of their rows. */
    ColumnReader readerOf(int column);

    /** The columns are those whose values are wanted. */
    RowCursor rows(int[] columns) throws IOException;

    static TableContent of(TableSource source) throws IOException {
        byte[] start = FileAccess.readStart(source.file(), 1 << 20, "table");
        boolean isWorkbook = start.length > 3 && start[0] == 'P' && start[1] == 'K' && start[2] == 3;
        if (!isWorkbook && source.text(TableSource.SHEET).isPresent()) {
            throw source.refusal(0, "is no xlsx workbook, so it has no sheets");
        }
        return isWorkbook
                ? CellContent.ofWorkbook(source)
                : SignalFile.recognises(start)
                        ? new SignalContent(source, SignalFile.read(source.file(), start))
                        : CellContent.ofText(source, start);
    }

    static BadInputException tooManyRows(TableSource source) {
        return source.refusal(
                0, "a table may have at most " + Figures.count(MOST_ROWS) + " rows; split the file into missions");
    }
}
