package org.perdure.model.notation;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.perdure.model.Component;
import org.perdure.model.Location;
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
        EReference section = study.eClass().getEAllContainments().stream()
                .filter(feature -> feature.getEType() == type)
                .findFirst()
                .orElseThrow();
        return ((List<?>) study.eGet(section)).stream().map(Named.class::cast).toList();
    }

    /** The text that refers to something: a location is named with its component. */
    public static String of(Named named) {
        return named instanceof Location && named.eContainer() instanceof Component component
                ? component.getName() + "/" + named.getName()
                : named.getName();
    }

    static Optional<Named> find(List<Named> candidates, String text) {
        List<String> names = candidates.stream().map(Names::of).toList();
        return Spelling.match(text, names).map(name -> candidates.get(names.indexOf(name)));
    }

    /** The study that holds an object. */
    public static Study studyOf(EObject object) {
        return object instanceof Study study ? study : studyOf(object.eContainer());
    }
}
