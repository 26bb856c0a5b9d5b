package org.perdure.fe.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.perdure.fe.ResultReader;
import org.perdure.fe.ResultSink;

/** CalculiX's result file, as text or binary. */
public final class FrdReader implements ResultReader {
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
    public void read(Path file, ResultSink sink) throws IOException {
        try (ByteLines lines = new ByteLines(file, sink)) {
            new FrdBlocks(lines, sink).readAll();
        }
    }
}
