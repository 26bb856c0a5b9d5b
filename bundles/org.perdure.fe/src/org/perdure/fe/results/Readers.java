package org.perdure.fe.results;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.perdure.fe.ResultReader;
import org.perdure.model.file.BadInputException;
import org.perdure.model.file.TextFile;

/** Finds the installed reader for a file, by its content. */
final class Readers {
    private static final String EXTENSION_POINT = "org.perdure.fe.readers";
    private static final int JUDGED_BYTES = 1 << 16;

    private Readers() {}

    static ResultReader of(Path file) throws IOException {
        String start = start(file);
        List<String> formats = new ArrayList<>();
        ResultReader fallback = null;
        for (IConfigurationElement element :
                Platform.getExtensionRegistry().getConfigurationElementsFor(EXTENSION_POINT)) {
            try {
                ResultReader reader = (ResultReader) element.createExecutableExtension("class");
                if (reader.recognises(start)) {
                    if (!Boolean.parseBoolean(element.getAttribute("fallback"))) {
                        return reader;
                    }
                    fallback = reader;
                }
                formats.add(reader.format());
            } catch (CoreException | RuntimeException | LinkageError fault) {
                formats.add(
                        "that of the plug-in " + element.getContributor().getName() + ", which fails with " + fault);
            }
        }
        if (fallback == null) {
            throw new BadInputException(
                    file.toString(),
                    0,
                    start.isBlank() ? "is empty" : "is in none of the known formats: " + String.join(", ", formats));
        }
        return fallback;
    }

    private static String start(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new IOException("it is a device or a pipe; save the results in a file");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return TextFile.decodeStart(stream.readNBytes(JUDGED_BYTES)).text();
        }
    }
}
