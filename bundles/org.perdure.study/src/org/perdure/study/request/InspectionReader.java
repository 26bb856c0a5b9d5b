package org.perdure.study.request;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.perdure.api.Range;
import org.perdure.model.Assessment;
import org.perdure.model.Inspection;
import org.perdure.model.Study;
import org.perdure.model.Value;
import org.perdure.model.file.Keys;
import org.perdure.study.reading.Literals;
import org.perdure.study.reading.Operands;
import org.perdure.study.reading.Properties;
import org.perdure.study.reading.Reading;
import org.perdure.study.validation.StructureCheck;

/** Reads a study's inspections, and puts those of an assessment in their order. */
public final class InspectionReader {
    private static final List<String> KEYS = List.of("at", "every", "first", "until", "detection", "reach");
    private static final int MOST_VISITS = 1000;

    private final Reading reading;
    private final Map<Inspection, Detection> detections = new HashMap<>();
    private final Map<Inspection, ScheduledInspection.Reach> reaches = new HashMap<>();

    /** Checks all that does not depend on an assessment. */
    public InspectionReader(Study study, Reading reading, Operands operands) {
        this.reading = reading;
        for (Inspection inspection : study.getInspections()) {
            Properties.known(inspection, KEYS, reading.problems());
            checkTimes(inspection);
            reaches.put(
                    inspection,
                    Properties.find(inspection, "reach")
                            .flatMap(value -> reading.literals().choice(value, List.of("surface", "volume")))
                            .map(word -> ScheduledInspection.Reach.valueOf(word.toUpperCase(Locale.ROOT)))
                            .orElse(ScheduledInspection.Reach.UNSTATED));
            if (!StructureCheck.isAccountedFor(inspection, "detection", KEYS)) {
                reading.problems()
                        .addMissing(
                                inspection,
                                "detection",
                                "'detection' is missing; give a size, as in 2 mm, or as in {distribution: lognormal, median: 2 mm, sd_ln: 0.4}");
            }
            Properties.find(inspection, "detection")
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

    private void checkTimes(Inspection inspection) {
        if (Properties.find(inspection, "at").isPresent()) {
            for (String key : List.of("every", "first", "until")) {
                Properties.find(inspection, key)
                        .ifPresent(
                                value -> reading.problems().add(value, "give either 'at' or '" + key + "', not both"));
            }
        } else if (!StructureCheck.isAccountedFor(inspection, "at", KEYS)
                && !StructureCheck.isAccountedFor(inspection, "every", KEYS)) {
            reading.problems()
                    .addMissing(
                            inspection,
                            "every",
                            "say when: give the lives, as in 'at: [1000, 2000]', or an interval, as in 'every: 1000'");
        }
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
                    .forEach(time -> visits.add(
                            new ScheduledInspection(inspection.getName(), time, detection, reaches.get(inspection))));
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
        Function<String, Optional<Double>> time = key -> Properties.find(inspection, key)
                .flatMap(
                        value -> scale.read(value, "first".equals(key) ? Range.NOT_NEGATIVE : Range.POSITIVE, reading));
        List<Double> times = new ArrayList<>();
        Properties.find(inspection, "at").ifPresent(list -> {
            if (Literals.elements(list).isEmpty()) {
                reading.problems().add(list, "must hold at least one life");
            }
            for (Value element : Literals.elements(list)) {
                scale.read(element, Range.NOT_NEGATIVE, reading).ifPresent(at -> {
                    if (times.size() <= MOST_VISITS && times.contains(at)) {
                        reading.problems().add(element, "this life is in the list twice");
                    }
                    times.add(at);
                });
            }
        });
        time.apply("every").ifPresent(interval -> {
            if (Properties.find(inspection, "until").isEmpty()
                    && !StructureCheck.isAccountedFor(assessment, "target_life", RequestReader.KEYS)) {
                reading.problems()
                        .add(inspection, "'every' needs an end: 'until', or a target_life in " + assessment.getName());
            }
            double first = time.apply("first").orElse(interval);
            // An inspection at the target itself would come too late; rounding must not lose one at 'until'.
            double end = time.apply("until").map(until -> until * (1 + 1e-12)).orElse(target * (1 - 1e-12));
            for (int k = 0; k <= MOST_VISITS && first + k * interval <= end; k++) {
                times.add(first + k * interval);
            }
        });
        return times;
    }
}
