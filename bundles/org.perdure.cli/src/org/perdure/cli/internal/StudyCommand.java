package org.perdure.cli.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.perdure.cluster.JobArray;
import org.perdure.cluster.Order;
import org.perdure.cluster.Part;
import org.perdure.cluster.RunFolder;
import org.perdure.io.BadInputException;
import org.perdure.montecarlo.Job;
import org.perdure.numerics.lanes.VectorPath;
import org.perdure.run.RunFingerprint;
import picocli.CommandLine.Mixin;

/** A command that runs a study: here, in parts, or on a cluster. */
abstract class StudyCommand<T> implements Callable<Integer> {
    /**
     * The checked work of a command.
     *
     * @param options its own that shape the figures, each as one word
     */
    record Task<T>(
            String command,
            List<String> options,
            Supplier<RunFingerprint> fingerprint,
            BiFunction<Session, Job, T> work) {}

    private final Terminal terminal;

    @Mixin
    private StudyArguments study = new StudyArguments();

    @Mixin
    private RunOptions options = new RunOptions();

    @Mixin
    private ReportOptions report = new ReportOptions();

    @Mixin
    private PartOptions parts = new PartOptions();

    private boolean merges;

    StudyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    final Terminal terminal() {
        return terminal;
    }

    final StudyArguments study() {
        return study;
    }

    final RunOptions options() {
        return options;
    }

    final ReportOptions report() {
        return report;
    }

    /** Checks the study and the outputs. */
    abstract Task<T> prepare();

    /** Writes the outputs, and gives the exit status. */
    abstract int deliver(T result, boolean interrupted);

    boolean namesOutputs() {
        return options.json() != null || report.hasReports();
    }

    /** Runs on the parts in the folder of outputs, all of which must be there. */
    final int merge() {
        merges = true;
        return call();
    }

    @Override
    public final Integer call() {
        VectorPath.prepare();
        options.check();
        Optional<JobArray.Settings> slurm = parts.slurm();
        Optional<Part> part = parts.part();
        if (part.isPresent() && namesOutputs()) {
            throw new BadInputException(
                    "--part", 0, "a part has no result of its own; name the outputs to 'perdure merge'");
        }
        if (part.isPresent() || slurm.isPresent()) {
            report.needFolder(study.file());
        }
        Task<T> task = prepare();
        try (Session session = new Session(terminal, options.threads())) {
            if (report.folder().isEmpty()) {
                return deliver(task.work().apply(session, session.job()), session);
            }
            KeptRun<T> run = new KeptRun<>(
                    session,
                    orderOf(task),
                    report.folder().get(),
                    job -> task.work().apply(session, job));
            if (part.isPresent()) {
                return run.part(part.get()) ? ExitStatus.DONE : ExitStatus.INTERRUPTED;
            }
            if (parts.detaches()) {
                run.submit(slurm.orElseThrow());
                return ExitStatus.DONE;
            }
            Optional<T> result =
                    slurm.isPresent() ? run.onSlurm(slurm.get()) : Optional.of(merges ? run.merged() : run.whole());
            int status = result.map(found -> deliver(found, session)).orElse(ExitStatus.INTERRUPTED);
            run.clear();
            return status;
        }
    }

    private int deliver(T result, Session session) {
        session.clearProgress();
        return deliver(result, session.job().isCancelled());
    }

    private Order orderOf(Task<T> task) {
        RunFingerprint fingerprint = task.fingerprint().get().with(options.facts());
        if (parts.submittedFingerprint()
                .filter(hash -> !hash.equals(fingerprint.hash()))
                .isPresent()) {
            throw new BadInputException(
                    study.file().toString(),
                    0,
                    "is not run, because since its jobs were submitted there is a change in "
                            + new RunFolder(report.folder().orElseThrow(), fingerprint)
                                    .otherRun()
                                    .orElse("its inputs"));
        }
        return new Order(
                task.command(),
                study.file(),
                Stream.of(study.words(), options.words(), task.options())
                        .flatMap(List::stream)
                        .toList(),
                fingerprint,
                0);
    }
}
