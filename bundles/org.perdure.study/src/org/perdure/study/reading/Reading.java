package org.perdure.study.reading;

import org.eclipse.emf.ecore.EObject;
import org.perdure.model.file.StudyResource;
import org.perdure.model.validation.Literals;
import org.perdure.model.validation.StudyValidator;
import org.perdure.numerics.units.UnitSystem;

/** What every reader of one study shares. */
public record Reading(StudyResource resource, Problems problems, Literals literals, DataFiles files, UnitSystem units) {
    public static Reading of(StudyResource resource) {
        UnitSystem units = StudyValidator.unitsOf(resource.study());
        Problems problems = new Problems(resource);
        Literals literals = new Literals(problems, units);
        return new Reading(resource, problems, literals, new DataFiles(resource, problems, literals), units);
    }

    /** Reports what the model's own rules find wrong with a part, and tells whether there is nothing. */
    public boolean isSound(EObject part) {
        return StudyValidator.check(part, problems);
    }
}
