package org.perdure.study.binding;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perdure.model.Assessment;
import org.perdure.model.Component;
import org.perdure.model.Location;
import org.perdure.model.Named;
import org.perdure.model.ResultsRegion;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Names;

/** The parts of the study that an assessment names. The component is that of a location: a map is in no summary of one. The region is one of the results that has a material or keys of its own, and the weld one that has such keys. */
public record AssessedParts(
        Optional<String> component,
        Optional<String> location,
        Optional<String> defect,
        Optional<String> mission,
        Optional<String> region,
        Optional<String> weld) {
    static AssessedParts of(Assessment assessment) {
        return of(assessment, Optional.empty(), Optional.empty());
    }

    static AssessedParts of(Assessment assessment, Optional<String> region, Optional<String> weld) {
        Optional<Location> location = Optional.ofNullable(assessment.getLocation());
        return new AssessedParts(
                location.map(found -> ((Component) found.eContainer()).getName()),
                Keys.of(assessment.eClass()).all().stream()
                        .filter(key -> Keys.AT.equals(key.name()) && assessment.eIsSet(key.feature()))
                        .map(key -> Names.of((Named) assessment.eGet(key.feature()), key))
                        .findFirst(),
                Optional.ofNullable(assessment.getDefect()).map(Named::getName),
                Optional.ofNullable(assessment.getMission()).map(Named::getName),
                region,
                weld);
    }

    public String words() {
        return Stream.of(
                        location.map(name -> "at " + name),
                        defect.map(name -> "defect " + name),
                        mission.map(name -> "mission " + name))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
    }

    /** Empty for the rest of the component. */
    public Optional<String> zone() {
        return Stream.of(region, weld).flatMap(Optional::stream).reduce((one, other) -> one + ", " + other);
    }

    /** As the study writes it. */
    Optional<ResultsRegion> regionIn(Assessment assessment) {
        return region.flatMap(name -> Names.componentOf(assessment).getResults().getRegions().stream()
                .filter(own -> name.equals(own.getName()))
                .findFirst());
    }
}
