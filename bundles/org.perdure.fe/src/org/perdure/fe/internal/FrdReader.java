package org.perdure.fe.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.SolverReader;

/** CalculiX's result file, as text or binary. */
public final class FrdReader implements SolverReader {
    private static final Pattern START = Pattern.compile("(?m)^ {4}[12]C");

    @Override
    public String format() {
        return "CalculiX .frd";
    }

    @Override
    public boolean recognises(String start) {
        return START.matcher(start).find();
    }

    @Override
    public void collect(Path file, Collector into) throws IOException {
        FrdMesh mesh = new FrdMesh(into);
        try (ByteLines lines = new ByteLines(file, into)) {
            new FrdSteps(file, into, mesh).add(new FrdBlocks(lines, into).index(mesh));
        }
    }
}
