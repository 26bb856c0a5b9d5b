package org.perdure.fe.internal.nastran;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.SolverReader;

/** Nastran's deck, as the mesh for its results. */
public final class BdfReader implements SolverReader {
    private static final Pattern START =
            Pattern.compile("(?im)^(BEGIN +BULK|CEND *$|GRID\\*?[ \\t]*[ \\t,] *\\d+[ \\t,]|INCLUDE +')");

    @Override
    public String format() {
        return "Nastran .bdf";
    }

    @Override
    public boolean recognises(String start) {
        return START.matcher(start).find() && start.indexOf(0) < 0;
    }

    @Override
    public boolean readsDecks() {
        return true;
    }

    @Override
    public void collect(Path file, Collector into) throws IOException {
        BulkData cards = new BulkData(into);
        new BdfLines(file, into, cards).readAll();
        into.at(0);
        cards.finish();
    }
}
