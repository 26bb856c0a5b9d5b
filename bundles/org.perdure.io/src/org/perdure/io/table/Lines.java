package org.perdure.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** The rows of a file, read one at a time. */
interface Lines extends Closeable {
    /** Null after the last. */
    Line next() throws IOException;

    /** The decimal mark that the file's format suggests. */
    DecimalMark usualMark();

    /** Whether an empty cell leaves no trace, so that the cells after it move left. */
    default boolean hidesGaps() {
        return false;
    }

    /** Whether each of these surely stands over its own column. */
    default boolean fit(List<Heading> headings) {
        return true;
    }
}
