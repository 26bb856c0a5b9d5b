package org.perdure.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.perdure.io.KeyPath;
import org.perdure.model.Component;
import org.perdure.model.Named;
import org.perdure.model.Study;
import org.perdure.model.file.Renaming;
import org.perdure.model.file.StudyText;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Names;
import org.perdure.model.yaml.Node;
import org.perdure.ui.internal.study.Section;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.Widgets;

/** Adds, duplicates, renames and deletes the parts of a study. */
public final class PartCommands {
    private final Shell shell;
    private final StudySession session;
    private final Supplier<KeyPath> selection;
    private final Consumer<KeyPath> reveal;

    PartCommands(Shell shell, StudySession session, Supplier<KeyPath> selection, Consumer<KeyPath> reveal) {
        this.shell = shell;
        this.session = session;
        this.selection = selection;
        this.reveal = reveal;
    }

    private StudyText text() {
        return session.document().text();
    }

    public boolean hasPart() {
        return selection.get().steps().size() > 1
                && Section.partAt(session.document().study(), selection.get()).isPresent();
    }

    /** Empty if there is no place for one: a location needs a component, and a malformed section must be mended first. */
    private Optional<KeyPath> placeFor(Section section) {
        List<Component> components = session.document().study().getComponents();
        Optional<KeyPath> place = section != Section.LOCATIONS
                ? Optional.of(section.path())
                : components.stream()
                        .map(Keys::pathOf)
                        .filter(path ->
                                components.size() == 1 || selection.get().startsWith(path))
                        .findFirst()
                        .map(path -> path.then(section.key()));
        return place.filter(path -> text().fault().isEmpty()
                && text().at(path).map(Node.Mapping.class::isInstance).orElse(true));
    }

    public boolean canAdd(Section section) {
        return placeFor(section).isPresent();
    }

    void offerAdding(IContributionManager menu) {
        for (Section section : Section.values()) {
            Action action = Widgets.action(Widgets.capitalised(section.singular()) + "…", () -> add(section));
            action.setImageDescriptor(section.icon().descriptor());
            action.setEnabled(canAdd(section));
            menu.add(action);
        }
    }

    /** Where only one material or place could be meant, the new part names it. */
    public void add(Section section) {
        placeFor(section)
                .ifPresent(place -> askName(
                                "Add " + Widgets.capitalised(section.singular()),
                                place,
                                free(place, section.singular()),
                                null)
                        .ifPresent(name -> {
                            List<Named> only = section == Section.COMPONENTS
                                    ? Section.MATERIALS.parts(session.document().study())
                                    : section == Section.ASSESSMENTS
                                            ? Section.LOCATIONS.parts(
                                                    session.document().study())
                                            : List.of();
                            Node value = only.size() == 1
                                    ? new Node.Mapping(List.of(new Node.Entry(
                                            section == Section.COMPONENTS ? "material" : Keys.AT,
                                            new Node.Scalar(Names.of(only.get(0))))))
                                    : new Node.Scalar("");
                            change("Add", place.then(name), old -> old.with(place.then(name), value));
                        }));
    }

    public void duplicate() {
        if (hasPart()) {
            KeyPath from = selection.get();
            KeyPath copy = above(from).then(free(above(from), nameOf(from)));
            change("Duplicate", copy, old -> old.with(copy, old.at(from).orElseThrow()));
        }
    }

    public void rename() {
        KeyPath from = selection.get();
        if (hasPart() && mayLeaveIncluded("Rename", "Under another name it no longer has the keys of that file.")) {
            askName("Rename", above(from), nameOf(from), nameOf(from))
                    .ifPresent(name -> change("Rename", above(from).then(name), old -> {
                        Study renamed = old.study();
                        Renaming.rename(
                                (Named) Section.partAt(renamed, from).orElseThrow(),
                                name,
                                session.check().forms()::isFormula);
                        return old.matching(renamed);
                    }));
        }
    }

    /** What names the part goes on naming it, and gets a problem; to drop the name would change a result unseen. */
    public void delete() {
        KeyPath path = selection.get();
        session.settling().fire();
        if (hasPart() && mayLeaveIncluded("Delete", "What names it will then get the values of that file.")) {
            session.document().edit("Delete", path, old -> old.without(path, above(above(path))));
            reveal.accept(path.steps().size() > 2 ? above(above(path)) : above(path));
        }
    }

    private boolean mayLeaveIncluded(String title, String effect) {
        return session.check().forms().included().stream()
                        .noneMatch(name -> selection
                                .get()
                                .startsWith(Section.MATERIALS.path().then(name)))
                || MessageDialog.openConfirm(
                        shell, title, "An included file has a material of this name too. " + effect);
    }

    private void change(String label, KeyPath place, UnaryOperator<StudyText> edit) {
        session.settling().fire();
        session.document().edit(label, place, edit);
        reveal.accept(place);
    }

    private static KeyPath above(KeyPath path) {
        return new KeyPath(path.steps().subList(0, path.steps().size() - 1));
    }

    private static String nameOf(KeyPath path) {
        return path.steps().get(path.steps().size() - 1);
    }

    private String free(KeyPath place, String stem) {
        return Stream.concat(Stream.of(stem), IntStream.iterate(2, k -> k + 1).mapToObj(k -> stem + "-" + k))
                .filter(name -> text().at(place.then(name)).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    private Optional<String> askName(String title, KeyPath place, String first, String own) {
        InputDialog dialog = new InputDialog(shell, title, "Name:", first, typed -> {
            String name = typed.strip();
            if (!name.matches(
                    place.equals(Section.VARIABLES.path())
                            ? "[\\p{L}_][\\p{L}\\p{N}_-]*"
                            : "[\\p{L}\\p{N}_][\\p{L}\\p{N}_ ()+-]*")) {
                return "Begin with a letter, and use letters, digits, - and _.";
            }
            return !name.equalsIgnoreCase(own) && text().at(place.then(name)).isPresent()
                    ? "This name is taken."
                    : null;
        });
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }
}
