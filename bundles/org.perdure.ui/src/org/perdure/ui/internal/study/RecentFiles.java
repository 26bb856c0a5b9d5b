package org.perdure.ui.internal.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;

/** The studies that were last opened or saved, the newest first. */
public final class RecentFiles {
    private static final int MOST = 8;

    private RecentFiles() {}

    private static Path store() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(RecentFiles.class))
                .toPath()
                .resolve("recent.txt");
    }

    public static List<Path> all() {
        try {
            return Files.readAllLines(store()).stream()
                    .filter(line -> !line.isBlank())
                    .map(Path::of)
                    .toList();
        } catch (IOException | InvalidPathException none) {
            return List.of();
        }
    }

    public static void add(Path file) {
        String lines = Stream.concat(Stream.of(file.toAbsolutePath().normalize()), all().stream())
                .distinct()
                .limit(MOST)
                .map(Path::toString)
                .collect(Collectors.joining("\n"));
        try {
            FileAccess.writeBytes(store(), lines.getBytes(StandardCharsets.UTF_8));
        } catch (BadInputException fault) {
            ILog.of(RecentFiles.class).warn(fault.getMessage());
        }
    }
}
