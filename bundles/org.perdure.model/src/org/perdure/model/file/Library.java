package org.perdure.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.perdure.io.TextFile;

/** The materials that ship with the product. */
public final class Library {
    /** What a study includes to have them. */
    public static final String NAME = "library";

    private Library() {}

    static byte[] bytes() {
        try (InputStream stream = Library.class.getResourceAsStream("library.yaml")) {
            return stream.readAllBytes();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    public static String text() {
        return TextFile.decode(bytes()).text();
    }
}
