package org.perdure.fe.internal;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.perdure.api.Diagnostic;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.SolverReader;
import org.perdure.io.table.TableAccount;
import org.perdure.io.table.TableFile;
import org.perdure.io.table.TableSource;

/** A CSV file or a workbook with a row for each node, or for each node and step. */
public final class TableReader implements SolverReader {
    private static final Pattern HEADING = Pattern.compile(
            "(?i)(?<![a-z0-9])(node|x|points[:_]0|(s|sigma|stress)[ _.]?(xx?|11|00)|(s|stress)[:_]5)(?![a-z0-9])");

    @Override
    public String format() {
        return "CSV or xlsx with headings";
    }

    @Override
    public boolean recognises(String start) {
        return start.startsWith("PK\u0003")
                || start.indexOf(0) < 0 && HEADING.matcher(start).find();
    }

    @Override
    public void collect(Path file, Collector sink) {
        TableFile table = TableFile.open(TableSource.of(file, sink::option));
        new NodalTable(table, sink).readAll();
        if (sink.shared(Deck.class).filter(Deck::hasOwnAxes).isPresent()) {
            sink.warn(
                    Diagnostic.caution(
                            "table-axes",
                            "The deck has shells or oriented materials, whose stresses a solver may give in their own axes; those of the table are taken to be in the global ones."));
        }
        TableAccount account = table.account();
        sink.note(file.getFileName() + " is " + account.withoutRoles().words() + ".");
        account.hidden()
                .ifPresent(words ->
                        sink.warn(Diagnostic.caution("hidden-rows", "In " + file.getFileName() + ", " + words + ".")));
    }
}
