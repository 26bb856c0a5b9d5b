package org.perdure.ui.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.MapResult;
import org.perdure.analysis.result.Result;
import org.perdure.analysis.result.StudyResult;
import org.perdure.io.BadInputException;
import org.perdure.model.file.StudyResource;
import org.perdure.model.file.StudyText;
import org.perdure.montecarlo.Job;
import org.perdure.report.Presentation;
import org.perdure.run.CheckedStudy;
import org.perdure.run.Sweep;
import org.perdure.run.SweepAxis;
import org.perdure.ui.internal.widgets.Signal;

/** The recent runs of one study, and which of them is looked at. */
public final class Runs {
    private static final int MOST_KEPT = 8;
    private static final int MOST_NODES_KEPT = 4;

    private final StudyDocument document;
    private final Signal changed = new Signal();
    private final List<Run> runs = new ArrayList<>();
    private final Map<Run, Boolean> stale = new HashMap<>();
    private int count;
    private Run shown;
    private String assessment = "";
    private List<String> lastAxes = List.of();

    private interface Task {
        Result run(StudyResource resource, CheckedStudy checked, Job job, Consumer<String> starting);
    }

    Runs(StudyDocument document) {
        this.document = document;
        changed.listen(() -> runs.forEach(run -> run.showIn(document.units())));
        document.relocated().listen(() -> runs.forEach(run -> run.moveTo(document.folder())));
        document.changed().listen(() -> {
            stale.clear();
            changed.fire();
        });
    }

    /** Runs the named assessments, or all of them. */
    public void start(List<String> only) {
        start(
                "Run",
                List.of("run"),
                only,
                (resource, checked, job, starting) ->
                        checked.run(Services.shared().jobs(), job, starting));
    }

    /** The same at each point of a sweep. Its axes are as the command line takes them. */
    public void startSweep(List<String> axes, List<String> only) {
        lastAxes = axes;
        start(
                "Sweep",
                Stream.concat(Stream.of("sweep"), axes.stream().flatMap(axis -> Stream.of("--vary", axis)))
                        .toList(),
                only,
                (resource, checked, job, starting) -> new Sweep(
                                resource,
                                Services.shared().catalogue(),
                                axes.stream().map(SweepAxis::parse).toList(),
                                study -> study.only(only))
                        .run(Services.shared().jobs(), job, starting));
    }

    public List<String> lastAxes() {
        return lastAxes;
    }

    private void start(String kind, List<String> command, List<String> only, Task task) {
        Supplier<StudyResource> study = document.snapshot();
        Path file = document.file();
        StudyText text = document.text();
        count++;
        add(
                new Run(
                        kind + " " + count,
                        null,
                        Stream.concat(command.stream(), only.stream().flatMap(name -> Stream.of("--only", name)))
                                .toList(),
                        text,
                        file,
                        changed),
                (run, job) -> {
                    Stamps named = Stamps.ofNamed(text, file);
                    StudyResource resource = study.get();
                    CheckedStudy checked = CheckedStudy.of(
                                    resource, Services.shared().catalogue())
                            .only(only);
                    run.reads(named.and(checked, file));
                    return task.run(resource, checked, job, name -> run.announce("Assessing " + name));
                });
    }

    /** Assesses a point of a finished run's map, in place of any other node that is under way. */
    public void startNode(Run whole, AssessmentResult mapped, int point) {
        MapResult map = mapped.map().orElseThrow();
        StudyResult result = (StudyResult) whole.presentation().orElseThrow().result();
        long node = map.model().points().number(point);
        runs.stream()
                .filter(run -> run.whole() != run && run.isRunning())
                .toList()
                .forEach(this::remove);
        add(
                new Run(
                        "Node " + node + " of " + whole.name().toLowerCase(Locale.ROOT)
                                + (result.assessments().size() > 1 ? ", " + mapped.name() : ""),
                        whole,
                        List.of(
                                "run",
                                "--only",
                                mapped.name(),
                                "--set",
                                Section.ASSESSMENTS.path().then(mapped.name()) + ".nodes=[" + node + "]"),
                        whole.text(),
                        whole.file(),
                        changed),
                (run, job) -> {
                    run.announce("Assessing node " + node);
                    return result.withOnly(map.closeUp()
                            .orElseThrow(
                                    () -> new BadInputException(
                                            "",
                                            0,
                                            "A population has no one size, so a node has no assessment of its own. The map gives the largest anomaly that lasts there."))
                            .at(point, Services.shared().jobs(), job)
                            .orElseThrow(
                                    () -> new BadInputException("", 0, "The map did not assess node " + node + ".")));
                });
    }

    private void add(Run run, Run.Work work) {
        boolean isWhole = run.whole() == run;
        runs.add(run);
        shown = run;
        List<Run> alike = runs.stream()
                .filter(other -> (other.whole() == other) == isWhole
                        && mapped().filter(other::equals).isEmpty())
                .toList();
        if (alike.size() > (isWhole ? MOST_KEPT : MOST_NODES_KEPT)) {
            runs.stream()
                    .filter(other -> other == alike.get(0) || other.whole() == alike.get(0))
                    .toList()
                    .forEach(this::remove);
        }
        run.start(work);
        changed.fire();
    }

    private void remove(Run run) {
        runs.remove(run);
        stale.remove(run);
        run.cancel();
    }

    public Signal changed() {
        return changed;
    }

    public List<Run> all() {
        return List.copyOf(runs);
    }

    public Optional<Run> shown() {
        return Optional.ofNullable(shown);
    }

    /** The run that is looked at if it has a map, and else the newest that has. */
    public Optional<Run> mapped() {
        Predicate<Run> hasMap = run -> run.presentation().stream()
                .flatMap(found -> found.parts().stream())
                .anyMatch(part -> part.map().isPresent());
        return shown().map(Run::whole)
                .filter(hasMap)
                .or(() -> runs.stream().filter(hasMap).reduce((older, newer) -> newer));
    }

    public void show(Run run) {
        shown = run;
        changed.fire();
    }

    /** Of some parts of a result, the one that is looked at. */
    public Presentation.Part chosen(List<Presentation.Part> parts) {
        return parts.stream()
                .filter(part -> part.name().equals(assessment))
                .findFirst()
                .orElse(parts.get(0));
    }

    public void choose(String name) {
        assessment = name;
        changed.fire();
    }

    public boolean isRunning() {
        return runs.stream().anyMatch(Run::isRunning);
    }

    public void cancel() {
        all().forEach(Run::cancel);
    }

    /** Whether the study, or a file that it reads, has changed since the run began. */
    public boolean isStale(Run run) {
        return stale.computeIfAbsent(run, key -> !run.matches(document.text()));
    }

    /** The stamps are newer than those of these runs. */
    void compare(List<Run> earlier, Stamps now) {
        List<Run> outdated =
                earlier.stream().filter(run -> run.inputs().areOutdatedBy(now)).toList();
        boolean isNews = outdated.stream().anyMatch(run -> !isStale(run));
        outdated.forEach(Run::outdate);
        if (isNews) {
            stale.clear();
            changed.fire();
        }
    }
}
