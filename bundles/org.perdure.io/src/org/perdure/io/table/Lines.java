package org.perdure.io.table;

import java.io.Closeable;
import java.io.IOException;

/** The rows of a file, read one at a time. */
interface Lines extends Closeable {
    /** Null after the last. */
    Line next() throws IOException;

    /** Opens a file at its first row. */
    interface Opener {
        Lines open() throws IOException;
    }
}
