package org.perdure.io.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.perdure.io.BadInputException;

/** Any file is listed and read as a history of finite loads, or is refused. */
public final class SignalsFuzzer {
    private SignalsFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        TableSource source = new TableSource(Files.write(Path.of("input"), bytes), Map.of());
        try {
            ChannelSummary.of(TableFile.open(source));
            TableFile table = TableFile.open(source);
            int last = table.numericColumns().get(table.numericColumns().size() - 1);
            new History(table, new int[] {last}, Optional.empty()).forEachPoint((time, loads) -> {
                if (!Double.isFinite(loads[0])) {
                    throw new AssertionError("a load is " + loads[0]);
                }
            });
            table.account().words();
        } catch (BadInputException refusal) {
            return;
        }
    }
}
