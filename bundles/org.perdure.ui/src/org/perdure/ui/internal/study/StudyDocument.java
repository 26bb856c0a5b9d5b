package org.perdure.ui.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.perdure.io.KeyPath;
import org.perdure.io.TextFile;
import org.perdure.model.file.Relocation;
import org.perdure.model.file.StudyResource;
import org.perdure.model.file.StudyText;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.ui.internal.widgets.Signal;

/** An open study: its text and model, its editing domain, and its file. Every change is a command that can be undone. */
public final class StudyDocument {
    /** Typing at one place with shorter pauses than this is one step to undo. */
    private static final long PAUSE_NANOS = 1_500_000_000L;

    private final Signal changed = new Signal();
    private final Signal relocated = new Signal();
    private final EditingDomain domain =
            new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), new BasicCommandStack());
    private final Resource resource = new ResourceImpl(URI.createURI("perdure:study"));
    private Path file;
    private boolean untitled;
    private TextFile format;
    /** What the file holds, as far as is known; null if nothing does. */
    private String saved;

    private StudyText current;
    private UnitSystem units = UnitSystem.SI;
    private Edit open;

    private StudyDocument(Path file, boolean untitled, TextFile content, String saved) {
        this.file = file.toAbsolutePath();
        this.untitled = untitled;
        this.saved = saved;
        format = content;
        domain.getResourceSet().getResources().add(resource);
        become(StudyText.of(content.text()));
    }

    /** Raises a BadInputException only if the file cannot be read. */
    public static StudyDocument open(Path file) {
        TextFile content = StudyResource.readText(file);
        return new StudyDocument(file, false, content, content.text());
    }

    /** No file holds it yet. The path gives its name, and the folder in which it finds other files. */
    public static StudyDocument untitled(Path path, String text, boolean worthKeeping) {
        return new StudyDocument(path, true, TextFile.of(text), worthKeeping ? null : text);
    }

    public Signal changed() {
        return changed;
    }

    /** Fired when it has been saved under another name. */
    Signal relocated() {
        return relocated;
    }

    public EditingDomain domain() {
        return domain;
    }

    public StudyText text() {
        return current;
    }

    public Path file() {
        return file;
    }

    public Path folder() {
        return file.getParent();
    }

    public String name() {
        return String.valueOf(file.getFileName());
    }

    public boolean isUntitled() {
        return untitled;
    }

    public boolean isIn(Path other) {
        try {
            return !untitled && Files.isSameFile(file, other);
        } catch (IOException missing) {
            return false;
        }
    }

    public boolean isDirty() {
        return !current.text().equals(saved);
    }

    /** While the text has a fault, those of the last that had none. */
    public UnitSystem units() {
        return units;
    }

    /** The study as it is now, to be read on any thread as the command line would read its file. */
    public Supplier<StudyResource> snapshot() {
        TextFile content = format.holding(current.text());
        String name = file.toString();
        return () -> StudyResource.parse(content, name, List.of());
    }

    /** The place is where an undo leads. */
    public void edit(String label, KeyPath place, UnaryOperator<StudyText> change) {
        open = null;
        type(label, place, change);
        open = null;
    }

    /** An edit that joins the one before, if that was at the same place a moment ago. The place is null for the source. */
    public void type(String label, KeyPath place, UnaryOperator<StudyText> change) {
        // A field that is emptied and filled again keeps its place in the file, and its comment.
        boolean refills = open != null
                && place != null
                && place.equals(open.place)
                && current.at(place).isEmpty();
        StudyText next = change.apply(refills ? StudyText.of(open.before) : current);
        if (next.text().equals(current.text())) {
            return;
        }
        if (refills
                || open != null && Objects.equals(open.place, place) && System.nanoTime() - open.time < PAUSE_NANOS) {
            open.after = next.text();
            become(next);
        } else {
            open = new Edit(label, place, next);
            domain.getCommandStack().execute(open);
        }
        open.time = System.nanoTime();
        changed.fire();
    }

    /** Gives the place of the edit, unless it was made in the source. */
    public Optional<KeyPath> undo() {
        return step(domain.getCommandStack().getUndoCommand(), domain.getCommandStack()::undo);
    }

    public Optional<KeyPath> redo() {
        return step(domain.getCommandStack().getRedoCommand(), domain.getCommandStack()::redo);
    }

    private Optional<KeyPath> step(Object command, Runnable move) {
        open = null;
        move.run();
        changed.fire();
        return command instanceof Edit edit ? Optional.ofNullable(edit.place) : Optional.empty();
    }

    private void become(StudyText next) {
        current = next;
        if (next.fault().isEmpty()) {
            units = "US".equalsIgnoreCase(next.study().getUnits()) ? UnitSystem.US : UnitSystem.SI;
        }
        resource.getContents().clear();
        resource.getContents().add(next.study());
    }

    /** Whether the file holds something else than was last read or written. */
    public boolean differsFrom(Optional<TextFile> onDisk) {
        return onDisk.filter(content -> !content.text().equals(saved)).isPresent();
    }

    /** Takes note of what the file holds now; nothing, if it has gone. */
    public void acknowledge(Optional<TextFile> onDisk) {
        saved = onDisk.map(TextFile::text).orElse(null);
        format = onDisk.orElse(format);
        changed.fire();
    }

    public void load(TextFile onDisk) {
        acknowledge(Optional.of(onDisk));
        edit("Load from Disk", null, old -> StudyText.of(onDisk.text()));
    }

    /** Whole or not at all. The files that the study names stay the same ones. */
    public void saveAs(Path target) {
        Path whole = target.toAbsolutePath();
        boolean moves = untitled || !whole.equals(file);
        StudyText moved = moves ? Relocation.moved(current, folder(), whole.getParent()) : current;
        StudyResource.writeText(whole, format.holding(moved.text()));
        if (!moved.text().equals(current.text())) {
            // Earlier states name their files from the old folder.
            domain.getCommandStack().flush();
            become(moved);
        }
        file = whole;
        untitled = false;
        saved = current.text();
        open = null;
        if (moves) {
            relocated.fire();
        }
        changed.fire();
    }

    /** Holds the text on both sides, so that an undo brings comments and layout back too. */
    private final class Edit extends AbstractCommand {
        private final KeyPath place;
        private final String before = current.text();
        private String after;
        private StudyText result;
        private long time;

        Edit(String label, KeyPath place, StudyText result) {
            super(label);
            this.place = place;
            this.result = result;
            after = result.text();
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public void execute() {
            become(result);
            // A model for each step would fill the memory.
            result = null;
        }

        @Override
        public void undo() {
            become(StudyText.of(before));
        }

        @Override
        public void redo() {
            become(StudyText.of(after));
        }
    }
}
