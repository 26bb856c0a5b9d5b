package org.perdure.ui.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.perdure.io.BadInputException;
import org.perdure.io.FileStamp;
import org.perdure.io.TextFile;
import org.perdure.model.file.Relocation;
import org.perdure.model.file.StudyResource;
import org.perdure.ui.internal.widgets.Faults;
import org.perdure.ui.internal.widgets.Signal;
import org.perdure.ui.internal.widgets.Worker;

/** One open study with all that follows it: its check, its runs, and a watch on its files. */
public final class StudySession {
    private static final long WATCH_MILLIS = 700;

    private final StudyDocument document;
    private final LiveCheck check;
    private final Runs runs;
    private final Signal settling = new Signal();
    private final Worker watcher = Worker.forAnswers("Watching files");
    private Consumer<Optional<TextFile>> diskListener = content -> {};
    private String stamp = "unknown";
    private Object checked;

    private record Look(String stamp, Optional<TextFile> content, Stamps inputs) {}

    public StudySession(StudyDocument document) {
        this.document = document;
        check = new LiveCheck(document);
        runs = new Runs(document);
        document.changed().listen(this::follow);
        follow();
    }

    private void follow() {
        Object state = List.of(document.text(), document.file());
        if (!state.equals(checked)) {
            checked = state;
            check.restart();
        }
        // A look that began before a save would take the old content for someone else's change.
        watch();
    }

    /** The listener is given what the file holds after each change of it; nothing, if it cannot be read. */
    public void onDiskChange(Consumer<Optional<TextFile>> listener) {
        diskListener = listener;
    }

    private void watch() {
        Optional<Path> file = Optional.of(document.file()).filter(any -> !document.isUntitled());
        String known = stamp;
        List<Run> earlier = runs.all();
        Stamps read = check.inputs();
        List<Path> inputs = Stream.concat(Stream.of(read), earlier.stream().map(Run::inputs))
                .flatMap(each -> each.byFile().keySet().stream())
                .toList();
        watcher.submit(
                WATCH_MILLIS,
                () -> {
                    String now = file.map(FileStamp::of).orElse(known);
                    return new Look(
                            now, file.filter(any -> !now.equals(known)).flatMap(StudySession::read), Stamps.of(inputs));
                },
                look -> {
                    stamp = look.stamp();
                    watch();
                    if (!stamp.equals(known)) {
                        diskListener.accept(look.content());
                    }
                    if (read.areOutdatedBy(look.inputs()) && !check.isBusy()) {
                        check.restart();
                    }
                    runs.compare(earlier, look.inputs());
                },
                fault -> {
                    Faults.words(fault);
                    watch();
                });
    }

    public static Optional<TextFile> read(Path file) {
        try {
            return Optional.of(StudyResource.readText(file));
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }

    public StudyDocument document() {
        return document;
    }

    public LiveCheck check() {
        return check;
    }

    public Runs runs() {
        return runs;
    }

    /** Fired before a save, a run or an undo, so that a cell that is being typed in counts. */
    public Signal settling() {
        return settling;
    }

    /** Where a file dialog starts. An example's own folder is the product's, and no place for the user's files. */
    public Path workingFolder() {
        return document.isUntitled() ? Path.of("").toAbsolutePath() : document.folder();
    }

    /** How the study names a file. */
    public String nameOf(Path file) {
        return document.isUntitled() ? file.toAbsolutePath().toString() : Relocation.nameOf(file, document.folder());
    }

    public void close() {
        watcher.drop();
        check.stop();
        runs.cancel();
    }
}
