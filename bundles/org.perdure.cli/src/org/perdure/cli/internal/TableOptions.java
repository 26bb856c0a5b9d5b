package org.perdure.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.perdure.io.OptionValues;
import org.perdure.io.table.DecimalMark;
import org.perdure.io.table.TableSource;
import picocli.CommandLine.Option;

/** The options of every command that reads a table. */
final class TableOptions {
    @Option(names = "--sheet", paramLabel = "NAME", description = "Read this sheet of a workbook.")
    private String sheet;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma, where the file does not show which.")
    private String decimal;

    TableSource source(Path file) {
        return new TableSource(
                file,
                Optional.ofNullable(sheet),
                Optional.ofNullable(decimal).map(word -> OptionValues.chosen("--decimal", word, DecimalMark.values())));
    }
}
