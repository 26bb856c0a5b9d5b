package org.perdure.study.binding;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perdure.model.Assessment;
import org.perdure.model.Component;
import org.perdure.model.Location;
import org.perdure.model.Named;
import org.perdure.model.ResultsRegion;
import org.perdure.model.notation.Names;

/** The parts of the study that an assessment names. The component is that of a location: a map is in no summary of one. The region is one of the results that has a material or keys of its own. */
public record AssessedParts(
        Optional<String> component,
        Optional<String> location,
        Optional<String> defect,
        Optional<String> mission,
        Optional<String> region) {
    static AssessedParts of(Assessment assessment, Optional<String> region) {
        Optional<Location> location = Optional.ofNullable(assessment.getLocation());
        return new AssessedParts(
                location.map(found -> ((Component) found.eContainer()).getName()),
                location.map(Names::of)
                        .or(() -> Optional.ofNullable(assessment.getComponent()).map(whole -> whole.getName() + "/*")),
                Optional.ofNullable(assessment.getDefect()).map(Named::getName),
                Optional.ofNullable(assessment.getMission()).map(Named::getName),
                region);
    }

    public String words() {
        return Stream.of(
                        location.map(name -> "at " + name),
                        defect.map(name -> "defect " + name),
                        mission.map(name -> "mission " + name))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
    }

    /** That of its location or its map; null if it names neither. */
    static Component componentOf(Assessment assessment) {
        return assessment.getLocation() == null
                ? assessment.getComponent()
                : (Component) assessment.getLocation().eContainer();
    }

    /** As the study writes it. */
    Optional<ResultsRegion> regionIn(Assessment assessment) {
        return region.flatMap(name -> componentOf(assessment).getResults().getRegions().stream()
                .filter(own -> name.equals(own.getName()))
                .findFirst());
    }
}
