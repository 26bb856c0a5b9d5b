package org.perdure.ui.internal.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perdure.io.KeyPath;
import org.perdure.model.ModelPackage;
import org.perdure.model.Named;
import org.perdure.model.Study;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Names;
import org.perdure.ui.internal.widgets.Icon;
import org.perdure.ui.internal.widgets.Widgets;

/** The kinds of named part in a study. */
public enum Section {
    VARIABLES(Icon.VARIABLE),
    MATERIALS(Icon.MATERIAL),
    COMPONENTS(Icon.COMPONENT),
    LOCATIONS(Icon.LOCATION),
    DEFECTS(Icon.DEFECT),
    MISSIONS(Icon.MISSION),
    INSPECTIONS(Icon.INSPECTION),
    ASSESSMENTS(Icon.ASSESSMENT);

    private final Icon icon;

    Section(Icon icon) {
        this.icon = icon;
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
        return EcoreUtil.getDocumentation(type());
    }

    public List<Named> parts(Study study) {
        return Names.candidates(study, type());
    }

    private EClass type() {
        return (EClass) ModelPackage.eINSTANCE.getEClassifier(Widgets.capitalised(singular()));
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
