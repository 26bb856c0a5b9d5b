package org.perdure.study.reading;

import org.perdure.model.file.StudyResource;
import org.perdure.numerics.units.UnitSystem;

/** What every reader of one study shares. */
public record Reading(StudyResource resource, Problems problems, Literals literals, DataFiles files, UnitSystem units) {
    public static Reading of(StudyResource resource) {
        UnitSystem units = "US".equalsIgnoreCase(resource.study().getUnits()) ? UnitSystem.US : UnitSystem.SI;
        Problems problems = new Problems(resource);
        Literals literals = new Literals(problems, units);
        return new Reading(resource, problems, literals, new DataFiles(resource, problems, literals), units);
    }
}
