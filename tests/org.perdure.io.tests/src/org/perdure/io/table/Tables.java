package org.perdure.io.table;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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

    /** A tilde stands for the end of a line. */
    static Path write(Path folder, String text) throws IOException {
        return Files.writeString(folder.resolve("loads.csv"), text.replace("~", "\r\n"));
    }

    /** The options are written as in "skip: -999, where: Tag=A"; null for none. */
    static TableFile open(Path file, String options) {
        return TableFile.open(new TableSource(
                file,
                options == null
                        ? Map.of()
                        : Stream.of(options.split(", "))
                                .map(each -> each.split(": "))
                                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]))));
    }

    /** The times, and then the loads. */
    static double[][] history(TableFile table, String name) {
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder loads = DoubleStream.builder();
        new History(table, new int[] {table.column(name)}, Optional.empty()).forEachPoint((time, values) -> {
            times.add(time);
            loads.add(values[0]);
        });
        return new double[][] {times.build().toArray(), loads.build().toArray()};
    }
}
