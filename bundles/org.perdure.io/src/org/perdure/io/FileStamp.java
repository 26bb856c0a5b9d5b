package org.perdure.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Tells without reading a file whether it has changed. */
public final class FileStamp {
    private FileStamp() {}

    /** The same text for as long as the file stays the same; empty if it is missing. */
    public static String of(Path file) {
        try {
            BasicFileAttributes state = Files.readAttributes(file, BasicFileAttributes.class);
            return state.size() + " " + state.lastModifiedTime() + " " + state.fileKey();
        } catch (IOException missing) {
            return "";
        }
    }
}
