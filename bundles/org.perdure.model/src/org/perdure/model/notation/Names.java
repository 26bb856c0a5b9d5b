package org.perdure.model.notation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.perdure.model.Assessment;
import org.perdure.model.Component;
import org.perdure.model.ModelPackage;
import org.perdure.model.Named;
import org.perdure.model.Study;
import org.perdure.numerics.text.Spelling;

/** How one part of a study names another. A name matches in any letter case, if only one does. */
public final class Names {
    private Names() {}

    /** Everything of this class that a reference could name. */
    public static List<Named> candidates(Study study, EClass type) {
        if (type == ModelPackage.Literals.LOCATION) {
            return study.getComponents().stream()
                    .<Named>flatMap(component -> component.getLocations().stream())
                    .toList();
        }
        if (type == ModelPackage.Literals.WELD) {
            return study.getComponents().stream()
                    .<Named>flatMap(component -> component.getWelds().stream())
                    .toList();
        }
        EReference section = study.eClass().getEAllContainments().stream()
                .filter(feature -> feature.getEType() == type)
                .findFirst()
                .orElseThrow();
        return ((List<?>) study.eGet(section)).stream().map(Named.class::cast).toList();
    }

    /** The text that refers to something: a location or a weld is named with its component. */
    public static String of(Named named) {
        return named.eContainer() instanceof Component component
                ? component.getName() + "/" + named.getName()
                : named.getName();
    }

    static Optional<Named> find(List<Named> candidates, String text) {
        List<String> names = candidates.stream().map(Names::of).toList();
        return Spelling.match(text, names).map(name -> candidates.get(names.indexOf(name)));
    }

    /** Whether an assessment is made along one weld, or along all of a component's. */
    public static boolean isOfWelds(Assessment assessment) {
        return assessment.getWeld() != null || assessment.getWeldedComponent() != null;
    }

    /** The component at whose nodes an assessment is made, be it all or those of welds; otherwise null. */
    public static Component mappedBy(Assessment assessment) {
        return assessment.getWeld() != null
                ? (Component) assessment.getWeld().eContainer()
                : assessment.getWeldedComponent() != null ? assessment.getWeldedComponent() : assessment.getComponent();
    }

    /** That of an assessment's location, map or welds; null if it names none. */
    public static Component componentOf(Assessment assessment) {
        return assessment.getLocation() == null
                ? mappedBy(assessment)
                : (Component) assessment.getLocation().eContainer();
    }

    /** All that an assessment can be at. */
    public static List<String> places(Study study) {
        return study.getComponents().stream()
                .flatMap(component -> Stream.of(
                                component.getLocations().stream().map(Names::of),
                                component.getWelds().stream().map(Names::of),
                                Stream.of(of(component, Key.of(ModelPackage.Literals.ASSESSMENT__WELDED_COMPONENT)))
                                        .filter(any -> Keys.isSet(component, "welds")),
                                Stream.of(of(component, Key.of(ModelPackage.Literals.ASSESSMENT__COMPONENT)))
                                        .filter(any -> component.getResults() != null))
                        .flatMap(some -> some))
                .toList();
    }

    /** As a link writes it. */
    public static String of(Named named, Key link) {
        return Objects.toString(of(named), "") + link.note("suffix").orElse("");
    }

    /** The study that holds an object. */
    public static Study studyOf(EObject object) {
        return object instanceof Study study ? study : studyOf(object.eContainer());
    }
}
