package org.perdure.ui.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.perdure.io.KeyPath;
import org.perdure.io.TextFile;
import org.perdure.model.Study;
import org.perdure.model.file.Relocation;
import org.perdure.model.file.SourceText;
import org.perdure.model.file.StudyResource;
import org.perdure.model.file.StudyText;
import org.perdure.model.notation.ModelBuilder;
import org.perdure.model.validation.StudyValidator;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.ui.internal.widgets.Signal;

/**
 * An open study: its model in an editing domain, the text that follows the model, and its file. Every change is an EMF
 * command on the model. While the text is not valid YAML, the model stays as it last was.
 */
public final class StudyDocument {
    /** Typing at one place with shorter pauses than this is one step to undo. */
    private static final long PAUSE_NANOS = 1_500_000_000L;

    private final Signal changed = new Signal();
    private final Signal relocated = new Signal();
    private final EditingDomain domain =
            new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), new BasicCommandStack());
    private final Study study;
    private Path file;
    private boolean untitled;
    private TextFile format;
    /** What the file holds, as far as is known; null if nothing does. */
    private StudyText saved;

    private StudyText current;

    private Edit open;
    /** The state from before the open edit. */
    private StudyText opened;

    private StudyDocument(Path file, boolean untitled, TextFile content, boolean isSaved) {
        this.file = file.toAbsolutePath();
        this.untitled = untitled;
        format = content;
        current = StudyText.of(content.text());
        saved = isSaved ? current : null;
        study = current.study();
        Resource resource = new ResourceImpl(URI.createURI("perdure:study"));
        resource.getContents().add(study);
        domain.getResourceSet().getResources().add(resource);
        domain.getCommandStack().addCommandStackListener(event -> followOthers());
    }

    /** Any other command on the editing domain counts too. */
    private void followOthers() {
        Command last = domain.getCommandStack().getMostRecentCommand();
        if (last != null && !(last instanceof Edit) && current.fault().isEmpty()) {
            open = null;
            current = current.matching(study);
            changed.fire();
        }
    }

    /** Raises a BadInputException only if the file cannot be read. */
    public static StudyDocument open(Path file) {
        TextFile content = StudyResource.readText(file);
        return new StudyDocument(file, false, content, true);
    }

    /** No file holds it yet. The path gives its name, and the folder in which it finds other files. */
    public static StudyDocument untitled(Path path, String text, boolean worthKeeping) {
        return new StudyDocument(path, true, TextFile.of(text), !worthKeeping);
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

    /** It may be read on the display's thread only, and changed only by a command. */
    public Study study() {
        return study;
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
        return saved == null || !current.isSameAs(saved);
    }

    /** While the text has a fault, those of the last that had none. */
    public UnitSystem units() {
        return StudyValidator.unitsOf(study);
    }

    /** The study as it is now, to be read on any thread as the command line would read its file. */
    public Supplier<StudyResource> snapshot() {
        StudyText state = current;
        TextFile encoding = format;
        String name = file.toString();
        return () -> StudyResource.parse(encoding.holding(state.text()), name, List.of());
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
        boolean joins = open != null
                && Objects.equals(open.place, place)
                && (System.nanoTime() - open.time < PAUSE_NANOS
                        || place != null && current.at(place).isEmpty());
        StudyText next = change.apply(current);
        if (next.isSameAs(current)) {
            return;
        }
        if (!joins) {
            open = new Edit(label, place);
            opened = current;
        }
        if (next.fault().isEmpty()) {
            open.add(new ModelChange(study, next.root()));
        }
        current = place == null ? next : opened.matching(study);
        open.after = current.source();
        open.time = System.nanoTime();
        if (!joins) {
            domain.getCommandStack().execute(open);
        }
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

    /** Whether the file holds something else than was last read or written. */
    public boolean differsFrom(Optional<TextFile> onDisk) {
        return onDisk.filter(content -> saved == null || !content.text().equals(saved.text()))
                .isPresent();
    }

    /** Takes note of what the file holds now; nothing, if it has gone. */
    public void acknowledge(Optional<TextFile> onDisk) {
        // Every save is seen on the disk a moment later, and needs no second parse.
        if (onDisk.isEmpty() || differsFrom(onDisk)) {
            saved = onDisk.map(content -> StudyText.of(content.text())).orElse(null);
        }
        format = onDisk.orElse(format);
        changed.fire();
    }

    public void load(TextFile onDisk) {
        acknowledge(Optional.of(onDisk));
        edit("Load from Disk", null, old -> saved);
    }

    /** Whole or not at all. The files that the study names stay the same ones. */
    public void saveAs(Path target) {
        Path whole = target.toAbsolutePath();
        boolean moves = untitled || !whole.equals(file);
        StudyText moved = moves ? Relocation.moved(current, folder(), whole.getParent()) : current;
        StudyResource.writeText(whole, format.holding(moved.text()));
        if (moved != current) {
            // Earlier states name their files from the old folder.
            domain.getCommandStack().flush();
            ModelBuilder.update(study, moved.root());
            current = moved;
        }
        file = whole;
        untitled = false;
        saved = current;
        open = null;
        if (moves) {
            relocated.fire();
        }
        changed.fire();
    }

    /** Its changes to the model are made as they are added. It has the text of both sides, so that comments come back too. */
    private final class Edit extends CompoundCommand {
        private final KeyPath place;
        private final SourceText before = current.source();
        private SourceText after;
        private long time;

        Edit(String label, KeyPath place) {
            super(label);
            this.place = place;
        }

        void add(Command change) {
            change.execute();
            commandList.add(change);
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public void execute() {
            // The changes have been made.
        }

        @Override
        public void undo() {
            super.undo();
            current = StudyText.of(before, study);
        }

        @Override
        public void redo() {
            super.redo();
            current = StudyText.of(after, study);
        }
    }
}
