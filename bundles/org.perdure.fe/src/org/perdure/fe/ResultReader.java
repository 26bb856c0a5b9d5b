package org.perdure.fe;

import java.io.IOException;
import java.nio.file.Path;

/** Reads one format of finite-element results. It keeps no state between files. */
public interface ResultReader {
    /** {@return the format's name, as people know it} */
    String format();

    /**
     * Tells whether a file of text is in this format.
     *
     * @param start the file's beginning as text, with lines that end in LF
     * @return true to read it
     */
    boolean recognises(String start);

    /**
     * Tells whether a binary file is in this format.
     *
     * @param start the file's first 65,536 bytes, or all of a shorter one
     * @return true to read it
     */
    default boolean recognisesBytes(byte[] start) {
        return false;
    }

    /**
     * Reads a file, in its own units.
     *
     * @param file the file
     * @param sink takes what it holds, in any order, but for results after their step
     * @throws IOException if it cannot be read; for a fault of its content, throw {@link ResultSink#refusal}
     */
    void read(Path file, ResultSink sink) throws IOException;
}
