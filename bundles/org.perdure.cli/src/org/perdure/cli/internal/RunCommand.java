package org.perdure.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.perdure.core.CheckedStudy;
import org.perdure.core.result.StudyResult;
import org.perdure.model.file.BadInputException;
import org.perdure.model.file.TextFile;
import org.perdure.report.ResultJson;
import org.perdure.report.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run a study and print a summary.", sortOptions = false)
final class RunCommand implements Callable<Integer> {
    private static final int MOST_THREADS = 1024;

    private final Terminal terminal;

    @Mixin
    private StudyArguments study = new StudyArguments();

    @Option(
            names = "--json",
            paramLabel = "FILE",
            description = "Write the result as JSON. With -, it goes to standard output in place of the summary.")
    private String json;

    @Option(names = "--only", paramLabel = "NAME", description = "Run only this assessment. May be repeated.")
    private List<String> only = new ArrayList<>();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Use N threads (default: all cores). The result does not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--seed", paramLabel = "N", description = "Use this seed for every assessment.")
    private Long seed;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("--threads " + threads, 0, "must be from 1 to " + MOST_THREADS);
        }
        if (seed != null && seed < 0) {
            throw new BadInputException("--seed " + seed, 0, "must not be negative");
        }
        CheckedStudy checked = study.check().only(only);
        if (json != null && !Terminal.STANDARD_OUTPUT.equals(json)) {
            TextFile.checkWritable(Path.of(json), study.file());
        }
        try (Session session = new Session(terminal, threads)) {
            StudyResult result = (seed == null ? checked : checked.withSeed(seed))
                    .run(session.service(), session.job(), session::starting);
            session.clearProgress();
            if (!Terminal.STANDARD_OUTPUT.equals(json)) {
                terminal.print(Summary.of(result));
            }
            if (json != null) {
                terminal.write(json, ResultJson.of(result));
            }
            return session.job().isCancelled()
                    ? ExitStatus.INTERRUPTED
                    : result.isAccepted() ? ExitStatus.DONE : ExitStatus.NOT_ACCEPTED;
        }
    }
}
