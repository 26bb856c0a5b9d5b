package org.perdure.study.evaluation;

import java.util.List;
import org.perdure.api.Input;
import org.perdure.api.Source;
import org.perdure.numerics.units.Measure;
import org.perdure.study.request.ScheduledInspection;

/**
 * An assessment's inspections. One standard normal variable z serves all that are planned: a crack is retired once
 * its chance to have stayed in service falls to Φ(z).
 *
 * @param luck z; null if none is planned
 */
public record Inspections(List<ScheduledInspection> visits, BoundColumn luck, Measure lifeMeasure) {
    public static final Input LUCK = Input.number(Source.ASSESSMENT, "chance_of_detection", Measure.NUMBER, "z")
            .byDefault("{distribution: normal, mean: 0, sd: 1}");
    public static final Inspections NONE = new Inspections(List.of(), null, Measure.MISSIONS);

    boolean hasRecords() {
        return visits.stream().anyMatch(ScheduledInspection::isRecord);
    }

    /** The records that have found a crack. */
    public List<ScheduledInspection> measurements() {
        return visits.stream().filter(visit -> visit.measured().isPresent()).toList();
    }

    Inspections records() {
        return new Inspections(
                visits.stream().filter(ScheduledInspection::isRecord).toList(), null, lifeMeasure);
    }

    List<Double> plannedTimes() {
        return visits.stream()
                .filter(visit -> !visit.isRecord())
                .map(ScheduledInspection::time)
                .toList();
    }
}
