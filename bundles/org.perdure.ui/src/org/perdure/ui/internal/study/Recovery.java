package org.perdure.ui.internal.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;
import org.perdure.model.file.StudyText;

/** Keeps a copy of each unsaved study, in a folder that its workbench holds a lock on. A folder that nobody holds was left by a crash. */
public final class Recovery implements AutoCloseable {
    private static final String LOCK = "lock";
    private static final String COPY = ".unsaved";
    private static final long DELAY_MILLIS = 300;

    private final Path root;
    private final Path own;
    private final FileChannel lock;
    private final ScheduledExecutorService writer = Executors.newSingleThreadScheduledExecutor();
    private final Map<StudyDocument, Path> files = new HashMap<>();
    /** By file, what it should hold; empty if it should go. */
    private final Map<Path, Optional<Copy>> wanted = new ConcurrentHashMap<>();

    /** The note says what happened to the study's own file, if anything did. */
    public record Recovered(StudyDocument document, String note) {}

    private record Copy(Path file, boolean untitled, StudyText text) {
        Properties properties() {
            Properties copy = new Properties();
            copy.setProperty("file", file.toString());
            copy.setProperty("untitled", Boolean.toString(untitled));
            copy.setProperty("text", text.text());
            return copy;
        }
    }

    public Recovery(Path root) throws IOException {
        this.root = root;
        own = Files.createTempDirectory(Files.createDirectories(root), "");
        lock = FileChannel.open(own.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        lock.lock();
    }

    /** Brings the copy up to date, or removes it once the study is saved. */
    public void keep(StudyDocument document) {
        want(
                files.computeIfAbsent(document, key -> own.resolve(UUID.randomUUID() + COPY)),
                Optional.of(new Copy(document.file(), document.isUntitled(), document.text()))
                        .filter(any -> document.isDirty()));
    }

    public void forget(StudyDocument document) {
        Optional.ofNullable(files.remove(document)).ifPresent(file -> want(file, Optional.empty()));
    }

    private void want(Path file, Optional<Copy> copy) {
        if (wanted.put(file, copy) == null && !writer.isShutdown()) {
            writer.schedule(this::write, DELAY_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    private synchronized void write() {
        for (Path file : List.copyOf(wanted.keySet())) {
            Optional<Copy> copy = wanted.remove(file);
            try {
                if (copy.isPresent()) {
                    FileAccess.write(file, stream -> copy.get().properties().store(stream, null));
                } else {
                    Files.deleteIfExists(file);
                }
            } catch (IOException | BadInputException fault) {
                ILog.of(Recovery.class).warn("No copy of the unsaved work could be kept.", fault);
            }
        }
    }

    /** What crashed workbenches left. Each copy is this one's before the old one goes. */
    public List<Recovered> takeOver() throws IOException {
        List<Recovered> found = new ArrayList<>();
        for (Path folder : list(root)) {
            if (!folder.equals(own) && Files.exists(folder.resolve(LOCK))) {
                try {
                    takeOver(folder, found);
                } catch (IOException | IllegalArgumentException fault) {
                    ILog.of(Recovery.class).warn("The unsaved work in " + folder + " could not be read.", fault);
                }
            }
        }
        return found;
    }

    private void takeOver(Path folder, List<Recovered> found) throws IOException {
        try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
            if (channel.tryLock() == null) {
                return;
            }
            for (Path file : list(folder)) {
                if (file.toString().endsWith(COPY)) {
                    Recovered recovered = read(file);
                    Path kept = Files.move(file, own.resolve(file.getFileName()));
                    files.put(recovered.document(), kept);
                    found.add(recovered);
                }
            }
        }
        remove(folder);
    }

    private static Recovered read(Path copyFile) throws IOException {
        Properties copy = new Properties();
        try (InputStream stream = Files.newInputStream(copyFile)) {
            copy.load(stream);
        }
        Path file = Path.of(copy.getProperty("file", "recovered.yaml"));
        String text = copy.getProperty("text", "");
        if (Boolean.parseBoolean(copy.getProperty("untitled"))) {
            return new Recovered(StudyDocument.untitled(file, text, true), "");
        }
        try {
            StudyDocument document = StudyDocument.open(file);
            document.edit("Recovery", null, old -> StudyText.of(text));
            boolean newer = Files.getLastModifiedTime(file).compareTo(Files.getLastModifiedTime(copyFile)) > 0;
            return new Recovered(
                    document, (newer ? "The file has changed since. " : "") + "Undo goes back to what the file holds.");
        } catch (BadInputException gone) {
            return new Recovered(StudyDocument.untitled(file, text, true), "Its file can no longer be read.");
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            return all.sorted().toList();
        }
    }

    private static void remove(Path folder) throws IOException {
        for (Path file : list(folder)) {
            Files.deleteIfExists(file);
        }
        Files.deleteIfExists(folder);
    }

    /** The copies of studies that were not forgotten stay, for the next start. */
    @Override
    public void close() throws IOException {
        writer.shutdownNow();
        write();
        lock.close();
        if (list(own).stream().noneMatch(file -> file.toString().endsWith(COPY))) {
            remove(own);
        }
    }
}
