package org.perdure.study.request;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.perdure.api.Range;
import org.perdure.io.KeyPath;
import org.perdure.model.Assessment;
import org.perdure.model.Constant;
import org.perdure.model.Inspection;
import org.perdure.model.MeasuredSize;
import org.perdure.model.ModelPackage;
import org.perdure.model.Study;
import org.perdure.model.notation.Keys;
import org.perdure.model.validation.KeyCheck;
import org.perdure.model.validation.Literals;
import org.perdure.study.reading.Operands;
import org.perdure.study.reading.Reading;

/** Reads a study's inspections, and puts those of an assessment in their order. */
public final class InspectionReader {

    private static final int MOST_VISITS = 1000;
    private static final double ROUNDING = 1e-12;

    private final Reading reading;
    private final Map<Inspection, MeasuredCrack> sizes = new HashMap<>();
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
            if (inspection.getFound() instanceof MeasuredSize written && reading.isSound(written)) {
                MeasuredCrack.read(written, reading).ifPresent(size -> sizes.put(inspection, size));
                if (inspection.getAt().size() > 1) {
                    reading.problems()
                            .add(written, "one size belongs to one life; write an inspection for each measurement");
                }
            } else if (inspection.getFound() instanceof Constant word
                    && !Literals.written(word).matches("(?i)nothing|none")) {
                reading.problems()
                        .add(word, "must be 'nothing', or a size with its error", ", as in {depth: 6 mm, sd_ln: 0.15}");
            }
        }
    }

    /** Those that no assessment has. */
    public static List<Inspection> unused(Study study) {
        return study.getInspections().stream()
                .filter(each -> study.getAssessments().stream()
                        .noneMatch(assessment -> assessment.getInspections().contains(each)))
                .toList();
    }

    /** The assessment's inspections by their time, a record before a planned one. The target is NaN if there is none. */
    public List<ScheduledInspection> visits(
            Assessment assessment, LifeScale scale, double age, double target, boolean knowsArea) {
        KeyPath place = Keys.pathOf(assessment).then("inspections");
        double lastRecord = assessment.getInspections().stream()
                .filter(each -> each.getFound() != null)
                .flatMap(each -> listed(each, scale, age).stream())
                .max(Double::compare)
                .orElse(age);
        List<ScheduledInspection> visits = new ArrayList<>();
        for (Inspection inspection : assessment.getInspections()) {
            Detection detection = detections.get(inspection);
            Optional<MeasuredCrack> measured = Optional.ofNullable(sizes.get(inspection));
            if (!knowsArea
                    && (detection != null && detection.byArea()
                            || measured.filter(MeasuredCrack::isArea).isPresent())) {
                reading.problems()
                        .add(
                                place,
                                inspection.getName()
                                        + " detects by area, but this crack has none; give the defect an aspect_ratio, or the detection by depth");
            }
            ScheduledInspection.Method method = methodOf(inspection, assessment);
            ScheduledInspection.Reach reach = inspection.isSetReach()
                    ? ScheduledInspection.Reach.valueOf(inspection.getReach().name())
                    : ScheduledInspection.Reach.UNSTATED;
            double monitored =
                    reading.literals().number(inspection.getMonitorUpTo()).orElse(0.0);
            Stream.concat(
                            listed(inspection, scale, age).stream(),
                            series(inspection, assessment, scale, new Span(lastRecord, age, target)).stream())
                    .forEach(time -> visits.add(new ScheduledInspection(
                            inspection.getName(),
                            time,
                            detection,
                            reach,
                            method,
                            inspection.getFound() != null,
                            measured,
                            monitored)));
        }
        if (visits.size() > MOST_VISITS) {
            reading.problems().add(place, "these are more than " + MOST_VISITS + " inspections; lengthen the interval");
        }
        visits.sort(Comparator.comparingDouble(ScheduledInspection::time).thenComparing(visit -> !visit.isRecord()));
        return visits;
    }

    /** Those that name no method and have a hidden share count as one method, which is the safe reading. */
    private ScheduledInspection.Method methodOf(Inspection inspection, Assessment assessment) {
        String name = methodName(inspection);
        List<Double> shares = assessment.getInspections().stream()
                .filter(other ->
                        methodName(other).equals(name) && (!name.isEmpty() || inspection.getHiddenShare() != null))
                .flatMap(other -> reading.literals().number(other.getHiddenShare()).stream())
                .distinct()
                .toList();
        if (shares.size() > 1 && inspection.getHiddenShare() != null) {
            reading.problems()
                    .add(
                            inspection.getHiddenShare(),
                            "inspections of one method need the same hidden share; if their methods differ, give each its 'method'");
        }
        return shares.isEmpty()
                ? new ScheduledInspection.Method("", 0)
                : new ScheduledInspection.Method(name, shares.get(0));
    }

    private static String methodName(Inspection inspection) {
        return Objects.requireNonNullElse(inspection.getMethod(), "").strip().toLowerCase(Locale.ROOT);
    }

    private List<Double> listed(Inspection inspection, LifeScale scale, double age) {
        List<Double> times = new ArrayList<>();
        for (Constant element : inspection.getAt()) {
            scale.read(element, Range.NOT_NEGATIVE, reading)
                    .map(at -> Math.abs(at - age) <= ROUNDING * age ? Double.valueOf(age) : at)
                    .ifPresent(at -> {
                        if (times.size() <= MOST_VISITS && times.contains(at)) {
                            reading.problems().add(element, "this life is in the list twice");
                        } else if (inspection.getFound() != null && at > age) {
                            reading.problems().add(element, "a record cannot be later than the part's age");
                        } else if (inspection.getFound() == null && at < age) {
                            reading.problems()
                                    .add(
                                            element,
                                            "the part is older than this; say what the inspection found",
                                            ", as in 'found: nothing'");
                        }
                        times.add(at);
                    });
        }
        return times;
    }

    /** A series counts from the last record, and keeps what is still to come. */
    private record Span(double lastRecord, double age, double target) {}

    private List<Double> series(Inspection inspection, Assessment assessment, LifeScale scale, Span span) {
        List<Double> times = new ArrayList<>();
        scale.read(inspection.getEvery(), Range.POSITIVE, reading).ifPresent(interval -> {
            if (!KeyCheck.isWritten(inspection, ModelPackage.Literals.INSPECTION__UNTIL)
                    && !KeyCheck.isWritten(assessment, ModelPackage.Literals.ASSESSMENT__TARGET_LIFE)) {
                reading.problems()
                        .add(inspection, "'every' needs an end: 'until', or a target_life in " + assessment.getName());
            }
            double first = scale.read(inspection.getFirst(), Range.NOT_NEGATIVE, reading)
                    .orElse(span.lastRecord() + interval);
            double skipped = first < span.age() ? Math.floor((span.age() - first) / interval * (1 + ROUNDING)) + 1 : 0;
            // An inspection at the target itself would come too late; rounding must not lose one at 'until'.
            double end = scale.read(inspection.getUntil(), Range.POSITIVE, reading)
                    .map(until -> until * (1 + ROUNDING))
                    .orElse(span.target() * (1 - ROUNDING));
            for (int k = 0; k <= MOST_VISITS && first + (skipped + k) * interval <= end; k++) {
                times.add(first + (skipped + k) * interval);
            }
        });
        return times;
    }
}
