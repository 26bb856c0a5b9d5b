package org.perdure.ui.internal.study;

import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.perdure.analysis.result.Result;
import org.perdure.model.file.Relocation;
import org.perdure.model.file.StudyText;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.Progress;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.report.Presentation;
import org.perdure.ui.internal.widgets.Faults;
import org.perdure.ui.internal.widgets.Signal;
import org.perdure.ui.internal.widgets.Worker;

/** One background job on the shared job service, and what came of it: a study's assessments, a sweep, or one node of a map. */
public final class Run {
    private final String name;
    private final Run parent;
    private final List<String> arguments;
    private final StudyText text;
    private final Path file;
    private volatile boolean complete;
    private final Signal changed;
    private final Display display = Display.getCurrent();
    private final Job job = new Job(Runtime.getRuntime().availableProcessors(), this::report);
    private final Worker worker = Worker.forAnswers("Running");
    private final List<Progress> estimates = new ArrayList<>();
    private final LocalTime started = LocalTime.now();
    private String stage = "Reading the study";
    private Progress progress;
    private Stamps inputs = Stamps.NONE;
    private Presentation presentation;
    private String fault;
    /** The text that was run, with its files named from the folder that the study is in now. */
    private StudyText compared;

    private Path folder;
    private volatile boolean outdated;

    /** Runs off the display's thread. */
    interface Work {
        Result run(Run run, Job job);
    }

    /** The parent is the map's run, or null. The arguments are the command and its options. */
    Run(String name, Run parent, List<String> arguments, StudyText text, Path file, Signal changed) {
        this.file = file;
        this.arguments = arguments;
        this.name = name;
        this.parent = parent;
        this.text = text;
        compared = text;
        folder = file.resolveSibling("");
        this.changed = changed;
    }

    void start(Work work) {
        worker.submit(
                0,
                () -> {
                    Result result = work.run(this, job);
                    complete = !job.isCancelled();
                    announce("Drawing the plots");
                    return Presentation.of(result);
                },
                this::accept,
                this::fail);
    }

    private void accept(Presentation made) {
        presentation = made;
        changed.fire();
    }

    private void fail(Throwable cause) {
        fault = Faults.words(cause);
        changed.fire();
    }

    /** The figures stay; only their words and plots are made again. */
    void showIn(UnitSystem units) {
        if (presentation != null
                && !worker.isBusy()
                && fault == null
                && presentation.result().units() != units) {
            Result result = presentation.result().shownIn(units);
            worker.submit(0, () -> Presentation.of(result), this::accept, this::fail);
        }
    }

    /** From the job's thread. */
    void announce(String next) {
        post(() -> {
            stage = next;
            progress = null;
            estimates.clear();
        });
    }

    /** From the job's thread. */
    void reads(Stamps files) {
        post(() -> inputs = files);
    }

    private void report(Progress now) {
        post(() -> {
            // A count that falls is that of a further estimate.
            if (progress != null && now.evaluations() <= progress.evaluations()) {
                estimates.clear();
            }
            progress = now;
            if (now.failure() != null && now.failure().isSeen()) {
                estimates.add(now);
            }
        });
    }

    private void post(Runnable change) {
        Worker.post(display, () -> {
            change.run();
            changed.fire();
        });
    }

    public void cancel() {
        if (isRunning()) {
            job.cancel();
            changed.fire();
        }
    }

    public String name() {
        return name;
    }

    /** Those with which the command line repeats it. */
    public List<String> arguments() {
        return Stream.concat(
                        Stream.of(arguments.get(0), String.valueOf(file.getFileName())),
                        arguments.stream().skip(1))
                .toList();
    }

    public LocalTime started() {
        return started;
    }

    /** The run of the whole study: itself, or the one whose map it looks into. */
    public Run whole() {
        return parent == null ? this : parent;
    }

    public boolean isRunning() {
        return presentation == null && fault == null;
    }

    public boolean isCancelled() {
        return job.isCancelled() && !complete;
    }

    public String stage() {
        return stage;
    }

    public Optional<Progress> progress() {
        return Optional.ofNullable(progress);
    }

    /** Those of the present stage that have seen a failure. */
    public List<Progress> estimates() {
        return List.copyOf(estimates);
    }

    public Optional<Presentation> presentation() {
        return Optional.ofNullable(presentation);
    }

    public Optional<String> fault() {
        return Optional.ofNullable(fault);
    }

    Stamps inputs() {
        return inputs;
    }

    void moveTo(Path other) {
        compared = Relocation.moved(compared, folder, other);
        folder = other;
    }

    void outdate() {
        outdated = true;
    }

    /** Comments, layout, the title and the units of the results change no figure. */
    boolean matches(StudyText now) {
        return !whole().outdated && whole().compared.means(now, List.of("title", "units"));
    }

    /** Where the study was when it ran. */
    public Path file() {
        return file;
    }

    public StudyText text() {
        return text;
    }
}
