package org.perdure.study.request;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perdure.api.Range;
import org.perdure.model.Assessment;
import org.perdure.model.Constant;
import org.perdure.model.Inspection;
import org.perdure.model.ModelPackage;
import org.perdure.model.Study;
import org.perdure.model.notation.Keys;
import org.perdure.model.validation.KeyCheck;
import org.perdure.study.reading.Operands;
import org.perdure.study.reading.Reading;

/** Reads a study's inspections, and puts those of an assessment in their order. */
public final class InspectionReader {

    private static final int MOST_VISITS = 1000;

    private final Reading reading;
    private final Map<Inspection, Detection> detections = new HashMap<>();

    /** Checks all that does not depend on an assessment. */
    public InspectionReader(Study study, Reading reading, Operands operands) {
        this.reading = reading;
        for (Inspection inspection : study.getInspections()) {
            if (!KeyCheck.isWritten(inspection, ModelPackage.Literals.INSPECTION__AT)
                    && !KeyCheck.isWritten(inspection, ModelPackage.Literals.INSPECTION__EVERY)) {
                reading.problems()
                        .addMissing(
                                inspection,
                                "every",
                                "; say when, by an interval or by the lives at which it is made",
                                ", as in 'every: 1000' or 'at: [1000, 2000]'");
            }
            Optional.ofNullable(inspection.getDetection())
                    .flatMap(value -> Detection.read(value, reading, operands))
                    .ifPresent(detection -> detections.put(inspection, detection));
        }
    }

    /** The names of those that no assessment has. */
    public static List<String> unused(Study study) {
        return study.getInspections().stream()
                .filter(each -> study.getAssessments().stream()
                        .noneMatch(assessment -> assessment.getInspections().contains(each)))
                .map(Inspection::getName)
                .toList();
    }

    /** The assessment's inspections by their time. The target is NaN if there is none. */
    public List<ScheduledInspection> visits(Assessment assessment, LifeScale scale, double target, boolean knowsArea) {
        List<ScheduledInspection> visits = new ArrayList<>();
        for (Inspection inspection : assessment.getInspections()) {
            Detection detection = detections.get(inspection);
            if (detection != null && detection.byArea() && !knowsArea) {
                reading.problems()
                        .add(
                                Keys.pathOf(assessment).then("inspections"),
                                inspection.getName() + " detects by area, but this crack has none; give the defect"
                                        + " an aspect_ratio, or the detection by depth");
            }
            times(inspection, assessment, scale, target)
                    .forEach(time -> visits.add(new ScheduledInspection(
                            inspection.getName(),
                            time,
                            detection,
                            inspection.isSetReach()
                                    ? ScheduledInspection.Reach.valueOf(
                                            inspection.getReach().name())
                                    : ScheduledInspection.Reach.UNSTATED)));
        }
        if (visits.size() > MOST_VISITS) {
            reading.problems()
                    .add(
                            Keys.pathOf(assessment).then("inspections"),
                            "these are more than " + MOST_VISITS + " inspections; lengthen the interval");
        }
        visits.sort(Comparator.comparingDouble(ScheduledInspection::time));
        return visits;
    }

    private List<Double> times(Inspection inspection, Assessment assessment, LifeScale scale, double target) {
        List<Double> times = new ArrayList<>();
        for (Constant element : inspection.getAt()) {
            scale.read(element, Range.NOT_NEGATIVE, reading).ifPresent(at -> {
                if (times.size() <= MOST_VISITS && times.contains(at)) {
                    reading.problems().add(element, "this life is in the list twice");
                }
                times.add(at);
            });
        }
        scale.read(inspection.getEvery(), Range.POSITIVE, reading).ifPresent(interval -> {
            if (!KeyCheck.isWritten(inspection, ModelPackage.Literals.INSPECTION__UNTIL)
                    && !KeyCheck.isWritten(assessment, ModelPackage.Literals.ASSESSMENT__TARGET_LIFE)) {
                reading.problems()
                        .add(inspection, "'every' needs an end: 'until', or a target_life in " + assessment.getName());
            }
            double first = scale.read(inspection.getFirst(), Range.NOT_NEGATIVE, reading)
                    .orElse(interval);
            // An inspection at the target itself would come too late; rounding must not lose one at 'until'.
            double end = scale.read(inspection.getUntil(), Range.POSITIVE, reading)
                    .map(until -> until * (1 + 1e-12))
                    .orElse(target * (1 - 1e-12));
            for (int k = 0; k <= MOST_VISITS && first + k * interval <= end; k++) {
                times.add(first + k * interval);
            }
        });
        return times;
    }
}
