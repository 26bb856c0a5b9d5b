package org.perdure.fe.internal.inp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.SolverReader;

/** The input deck of Abaqus or CalculiX, as the mesh for its results. */
public final class InpReader implements SolverReader {
    private static final Pattern START =
            Pattern.compile("(?im)^[ \\t]*\\*(node|heading|include|part|element)[ \\t]*(,|$)");

    @Override
    public String format() {
        return "Abaqus or CalculiX .inp";
    }

    @Override
    public boolean recognises(String start) {
        return START.matcher(start).find();
    }

    @Override
    public boolean readsDecks() {
        return true;
    }

    @Override
    public void collect(Path file, Collector into) throws IOException {
        InpModel model = new InpModel(into);
        new InpLines(file, into, model::begin).readAll();
        into.at(0);
        model.finish();
    }
}
