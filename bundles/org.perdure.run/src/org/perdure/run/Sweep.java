package org.perdure.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.SweepResult;
import org.perdure.io.BadInputException;
import org.perdure.io.Problem;
import org.perdure.model.file.StudyResource;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;
import org.perdure.study.catalogue.Catalogue;

/** A study run at every combination of some inputs' values. Every point has the same seed, so trends are smooth. */
public final class Sweep {
    private final StudyResource resource;
    private final Catalogue catalogue;
    private final List<SweepAxis> axes;
    private final UnaryOperator<CheckedStudy> options;
    private final List<List<String>> points;
    private final Map<String, String> fileHashes = new LinkedHashMap<>();
    private final SortedMap<String, String> facts = new TreeMap<>();
    private boolean hasMaps;

    /** Checks the study at every point, so that no run is lost to a bad last value. The options are applied to each. */
    public Sweep(
            StudyResource resource, Catalogue catalogue, List<SweepAxis> axes, UnaryOperator<CheckedStudy> options) {
        this.resource = resource;
        this.catalogue = catalogue;
        this.axes = axes;
        this.options = options;
        requireFew(axes);
        points = axes.get(0).values().stream()
                .flatMap(first -> axes.size() == 1
                        ? Stream.of(List.of(first))
                        : axes.get(1).values().stream().map(second -> List.of(first, second)))
                .toList();
        for (List<String> point : points) {
            CheckedStudy study = studyAt(point);
            fileHashes.putAll(study.fileHashes());
            facts.putAll(study.fingerprint().facts());
            hasMaps |= !study.mapNames().isEmpty();
        }
    }

    private static void requireFew(List<SweepAxis> axes) {
        if (axes.size() > 2
                || axes.size() == 2
                        && axes.get(0).path().equalsIgnoreCase(axes.get(1).path())) {
            throw new BadInputException("--vary", 0, "give one input, or two different ones");
        }
        if (axes.stream().mapToLong(axis -> axis.values().size()).reduce(1, Math::multiplyExact)
                > SweepAxis.MOST_POINTS) {
            throw new BadInputException("--vary", 0, "a sweep may have at most " + SweepAxis.MOST_POINTS + " points");
        }
    }

    /** A quick check, at the first and last values only. It raises a BadInputException. */
    public static void checkCorners(StudyResource resource, Catalogue catalogue, List<SweepAxis> axes) {
        requireFew(axes);
        List<SweepAxis> ends = axes.stream()
                .map(axis -> new SweepAxis(
                        axis.path(),
                        List.of(
                                axis.values().get(0),
                                axis.values().get(axis.values().size() - 1))))
                .toList();
        new Sweep(resource, catalogue, ends, UnaryOperator.identity()).fingerprint();
    }

    public RunFingerprint fingerprint() {
        return new RunFingerprint(facts)
                .with(Map.of(
                        "--set", String.join("\0", resource.settings()),
                        "--vary",
                                axes.stream()
                                        .map(axis -> axis.path() + "=" + String.join("\0", axis.values()))
                                        .collect(Collectors.joining("\0\0"))));
    }

    /** The study and the files that it reads at any point, relative to its folder. */
    public List<String> inputNames() {
        return List.copyOf(fileHashes.keySet());
    }

    private CheckedStudy studyAt(List<String> values) {
        List<String> settings = new ArrayList<>();
        for (int k = 0; k < axes.size(); k++) {
            settings.add(axes.get(k).path() + "=" + values.get(k));
        }
        try {
            return options.apply(
                    CheckedStudy.of(resource.with(settings), catalogue).withSameFiles(fileHashes));
        } catch (BadInputException fault) {
            String point = " (in the sweep at " + String.join(", ", settings) + ")";
            throw new BadInputException(fault.problems().stream()
                    .map(problem -> new Problem(
                            problem.file().replaceFirst("^--set", "--vary"),
                            problem.line(),
                            problem.message().replaceFirst("^--set ", "") + point))
                    .toList());
        }
    }

    /** After an interruption, the result has the points reached so far. */
    public SweepResult run(JobService service, Job job, Consumer<String> starting) {
        List<Supplier<SweepResult.Point>> results = new ArrayList<>();
        for (int k = 0; k < points.size() && (k == 0 || !job.isCancelled()); k++) {
            List<String> values = points.get(k);
            String place = "point " + (k + 1) + " of " + points.size() + ", ";
            Supplier<SweepResult.Point> point = () -> new SweepResult.Point(
                    values,
                    studyAt(values)
                            .runAssessments(
                                    service,
                                    job,
                                    name -> starting.accept(place + name),
                                    AssessmentResult::withoutIllustration));
            // Parts share a map's nodes, which is more even than sharing a few maps.
            results.add(hasMaps ? job.apart(point) : job.dealt(k, points.size(), point));
        }
        return new SweepResult(
                axes.stream().map(SweepAxis::path).toList(),
                results.stream().map(Supplier::get).toList(),
                resource.settings(),
                job.isCancelled());
    }
}
