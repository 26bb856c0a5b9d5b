package org.perdure.cli.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;

/**
 * Where a command writes.
 *
 * @param interactive whether a person is watching the error stream, so that a line there may be redrawn
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    static final String STANDARD_OUTPUT = "-";

    void print(String text) {
        out.print(text);
        checkOutput();
    }

    /** For a long run, whose terminal may be gone: it checks the output only once its files are written. */
    void printUnchecked(String text) {
        out.print(text);
        out.flush();
    }

    void checkOutput() {
        if (out.checkError()) {
            throw new BadInputException("standard output", 0, "cannot be written");
        }
    }

    /** To the named file, or to standard output. */
    void write(String file, String text) {
        stream(file, writer -> writer.write(text));
    }

    /** Text that may be too long to hold. */
    interface Text {
        void writeTo(Writer writer) throws IOException;
    }

    void stream(String file, Text text) {
        if (STANDARD_OUTPUT.equals(file)) {
            try {
                text.writeTo(out);
            } catch (IOException impossible) {
                throw new UncheckedIOException("a PrintWriter only notes its faults", impossible);
            }
            checkOutput();
        } else {
            FileAccess.write(Path.of(file), stream -> {
                Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
                text.writeTo(writer);
                writer.flush();
            });
        }
    }
}
