package org.perdure.cli.internal;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.perdure.model.file.BadInputException;
import org.perdure.model.file.TextFile;

/**
 * Where a command writes.
 *
 * @param interactive whether a person is watching the error stream, so that a line there may be redrawn
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    static final String STANDARD_OUTPUT = "-";

    void print(String text) {
        out.print(text);
        if (out.checkError()) {
            throw new BadInputException("standard output", 0, "cannot be written");
        }
    }

    /** To the named file, or to standard output. */
    void write(String file, String text) {
        if (STANDARD_OUTPUT.equals(file)) {
            print(text);
        } else {
            TextFile.writeBytes(Path.of(file), text.getBytes(StandardCharsets.UTF_8));
        }
    }
}
