package org.perdure.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.perdure.io.BadInputException;
import org.perdure.numerics.text.Spelling;

/** The rows of one sheet of an xlsx workbook. */
final class SheetLines implements Lines {

    private final ReadableWorkbook workbook;
    private final Iterator<Row> rows;
    private final SheetCells cells;

    private SheetLines(ReadableWorkbook workbook, Sheet sheet, ZipFile archive) throws IOException {
        this.workbook = workbook;
        cells = new SheetCells(archive, sheet);
        rows = sheet.openStream().iterator();
    }

    /** Checks a workbook's limits, and gives the name of the sheet to read. */
    static String choose(Path path, Optional<String> name) throws IOException {
        try (ZipFile archive = new ZipFile(path.toFile())) {
            WorkbookLimits.check(path, archive);
            try (ReadableWorkbook workbook = new ReadableWorkbook(path.toFile(), new ReadingOptions(false, true))) {
                return choose(workbook, name, path.toString()).getName();
            }
        } catch (RuntimeException damaged) {
            throw damage(damaged);
        }
    }

    static SheetLines open(Path path, String name) throws IOException {
        ReadableWorkbook workbook = null;
        SheetLines lines = null;
        try (ZipFile archive = new ZipFile(path.toFile())) {
            workbook = new ReadableWorkbook(path.toFile(), new ReadingOptions(SheetCells.hasFormats(archive), true));
            lines = new SheetLines(workbook, workbook.findSheet(name).orElseThrow(), archive);
            return lines;
        } catch (RuntimeException damaged) {
            throw damage(damaged);
        } finally {
            if (lines == null && workbook != null) {
                workbook.close();
            }
        }
    }

    private static Sheet choose(ReadableWorkbook workbook, Optional<String> name, String file) throws IOException {
        List<String> names = workbook.getSheets().map(Sheet::getName).toList();
        if (name.isPresent()) {
            return Spelling.match(name.get(), names)
                    .flatMap(workbook::findSheet)
                    .orElseThrow(() -> new BadInputException(
                            file, 0, "has no sheet '" + name.get() + "'" + Spelling.suggestion(name.get(), names)));
        }
        List<Sheet> filled = new ArrayList<>();
        for (Sheet sheet : workbook.getSheets().toList()) {
            try (Stream<Row> some = sheet.openStream()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE
                        && some.flatMap(Row::stream).anyMatch(SheetCells::holdsNumber)) {
                    filled.add(sheet);
                }
            }
        }
        if (filled.size() > 1) {
            throw new BadInputException(
                    file,
                    0,
                    "has several sheets with numbers; name one as the sheet: "
                            + String.join(
                                    ", ", filled.stream().map(Sheet::getName).toList()));
        }
        return filled.isEmpty() ? workbook.getFirstSheet() : filled.get(0);
    }

    @Override
    public Line next() throws IOException {
        try {
            if (!rows.hasNext()) {
                return null;
            }
            return cells.line(rows.next());
        } catch (RuntimeException damaged) {
            throw damage(damaged);
        }
    }

    /** The library meets what it does not know, such as a date of the strict format, with any kind of exception. */
    private static IOException damage(RuntimeException fault) {
        if (fault instanceof BadInputException refusal) {
            throw refusal;
        }
        return new IOException(
                "the workbook is damaged, or in the strict format; save it again as plain xlsx, or as CSV", fault);
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
