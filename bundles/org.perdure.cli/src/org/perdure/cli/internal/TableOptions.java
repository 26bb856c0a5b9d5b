package org.perdure.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.perdure.io.table.TableSource;
import picocli.CommandLine.Option;

/** The options of every command that reads a table. Each is a key of a {@link TableSource}. */
final class TableOptions {
    @Option(names = "--sheet", paramLabel = "NAME", description = "Read this sheet of a workbook.")
    private String sheet;

    @Option(
            names = "--separator",
            paramLabel = "WORD",
            description = "comma, semicolon, tab, tabs, bar, space or none, where the file does not show which.")
    private String separator;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma, where the file does not show which.")
    private String decimal;

    @Option(
            names = "--heading-row",
            paramLabel = "N",
            split = ",",
            description = "The row of the headings, or several; 0 for none.")
    private List<String> headingRows = new ArrayList<>();

    @Option(names = "--unit-row", paramLabel = "N", description = "The row of the units; 0 for none.")
    private String unitRow;

    @Option(names = "--first-row", paramLabel = "N", description = "The first row of the data.")
    private String firstRow;

    @Option(names = "--last-row", paramLabel = "N", description = "The last row of the data.")
    private String lastRow;

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Read only the rows with this value. May be repeated.")
    private List<String> where = new ArrayList<>();

    @Option(
            names = "--skip",
            paramLabel = "[COLUMN=]VALUE",
            description = "Pass over the rows with this value. May be repeated.")
    private List<String> skip = new ArrayList<>();

    @Option(
            names = "--keep",
            paramLabel = "VALUE",
            description = "This is a true reading, and no logger's mark. May be repeated.")
    private List<String> keep = new ArrayList<>();

    @Option(
            names = "--ignore",
            paramLabel = "COLUMN",
            description = "This column does not change what the rows mean. May be repeated.")
    private List<String> ignore = new ArrayList<>();

    Map<String, String> stated() {
        Map<String, String> stated = new HashMap<>();
        stated.put(TableSource.SHEET, sheet);
        stated.put(TableSource.SEPARATOR, separator);
        stated.put(TableSource.DECIMAL, decimal);
        stated.put(TableSource.UNIT_ROW, unitRow);
        stated.put(TableSource.FIRST_ROW, firstRow);
        stated.put(TableSource.LAST_ROW, lastRow);
        Map.of(
                        TableSource.HEADING_ROW,
                        headingRows,
                        TableSource.WHERE,
                        where,
                        TableSource.SKIP,
                        skip,
                        TableSource.KEEP,
                        keep,
                        TableSource.IGNORE,
                        ignore)
                .forEach((key, several) -> stated.put(key, several.isEmpty() ? null : String.join(";", several)));
        stated.values().removeIf(Objects::isNull);
        return stated;
    }

    TableSource source(Path file) {
        return new TableSource(file, stated());
    }
}
