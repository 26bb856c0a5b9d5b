package org.perdure.io.table;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.function.Executable;
import org.perdure.io.BadInputException;

/** Reads tables for the tests. */
final class Tables {
    private Tables() {}

    static <T> T read(Path file, Function<TableFile, T> reader) {
        return reader.apply(TableFile.open(new TableSource(file, Map.of())));
    }

    /** By its heading or its number. */
    static double[] column(TableFile table, String name) {
        DoubleStream.Builder values = DoubleStream.builder();
        table.forEachRow(new int[] {table.column(name)}, (row, cells) -> values.add(cells[0]));
        return values.build().toArray();
    }

    static double[] column(Path file, String name) {
        return read(file, table -> column(table, name));
    }

    static void assertRefused(String words, Executable reading) {
        String message = assertThrows(BadInputException.class, reading).getMessage();
        assertTrue(message.contains(words), message);
    }
}
