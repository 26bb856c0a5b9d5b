package org.perdure.ui.internal.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.perdure.io.KeyPath;
import org.perdure.model.ModelPackage;
import org.perdure.model.Named;
import org.perdure.model.Study;
import org.perdure.model.file.Keys;
import org.perdure.model.file.Names;
import org.perdure.ui.internal.widgets.Icon;
import org.perdure.ui.internal.widgets.Widgets;

/** The kinds of named part in a study. */
public enum Section {
    VARIABLES(Icon.VARIABLE, "A named value, which takes the same draw wherever it is used."),
    MATERIALS(Icon.MATERIAL, "Strengths, toughness and curves."),
    COMPONENTS(Icon.COMPONENT, "A part of one material, with its locations or its finite-element results."),
    LOCATIONS(Icon.LOCATION, "A point of a component, with its stresses and its temperature."),
    DEFECTS(Icon.DEFECT, "A crack's shape and size. An assessment says where it lies."),
    MISSIONS(Icon.MISSION, "The loads of one period of service, as blocks of cycles or a measured history."),
    INSPECTIONS(Icon.INSPECTION, "When a part is inspected, and what is found."),
    ASSESSMENTS(Icon.ASSESSMENT, "A mechanism of damage at a place, and what counts as failure.");

    private final Icon icon;
    private final String purpose;

    Section(Icon icon, String purpose) {
        this.icon = icon;
        this.purpose = purpose;
    }

    /** The section of a named part's path, or of the section's own. */
    public static Optional<Section> of(KeyPath path) {
        int size = path.steps().size();
        return Stream.of(values())
                .filter(section ->
                        size > 0 && section.key().equalsIgnoreCase(path.steps().get((size - 1) / 2 * 2)))
                .findFirst();
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String singular() {
        return key().substring(0, key().length() - 1);
    }

    public KeyPath path() {
        return KeyPath.TOP.then(key());
    }

    public Icon icon() {
        return icon;
    }

    public String purpose() {
        return purpose;
    }

    public List<Named> parts(Study study) {
        return Names.candidates(study, (EClass) ModelPackage.eINSTANCE.getEClassifier(Widgets.capitalised(singular())));
    }

    /** The study itself, or the named part at exactly this path. */
    public static Optional<EObject> partAt(Study study, KeyPath path) {
        if (path.steps().isEmpty()) {
            return Optional.of(study);
        }
        return of(path).stream()
                .flatMap(section -> section.parts(study).stream())
                .filter(part -> Keys.pathOf(part).equals(path))
                .map(EObject.class::cast)
                .findFirst();
    }

    /** The innermost part that holds a path. */
    public static KeyPath ownerOf(Study study, KeyPath path) {
        return IntStream.of(4, 2)
                .filter(size -> size <= path.steps().size())
                .mapToObj(size -> new KeyPath(path.steps().subList(0, size)))
                .filter(start -> partAt(study, start).isPresent())
                .findFirst()
                .orElse(KeyPath.TOP);
    }
}
