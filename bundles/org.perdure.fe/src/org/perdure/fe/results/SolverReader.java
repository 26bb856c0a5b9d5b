package org.perdure.fe.results;

import java.io.IOException;
import java.nio.file.Path;
import org.perdure.fe.ResultReader;
import org.perdure.fe.ResultSink;

/** One of the product's own readers, which give more than the public interface takes. */
public interface SolverReader extends ResultReader {
    void collect(Path file, Collector into) throws IOException;

    /** A solver's input is read before its results. */
    default boolean readsDecks() {
        return false;
    }

    @Override
    default void read(Path file, ResultSink sink) throws IOException {
        collect(file, (Collector) sink);
    }

    /** A binary format has no text to be known by. */
    @Override
    default boolean recognises(String start) {
        return false;
    }
}
