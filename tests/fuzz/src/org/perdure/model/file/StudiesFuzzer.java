package org.perdure.model.file;

import java.util.List;
import org.perdure.io.BadInputException;
import org.perdure.io.TextFile;

/** Any text is a study, or is refused. */
public final class StudiesFuzzer {
    private StudiesFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        try {
            StudyResource.parse(TextFile.decode(bytes), "study.yaml", List.of());
        } catch (BadInputException refusal) {
            return;
        }
    }
}
