package org.perdure.cli.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.perdure.core.CheckedStudy;
import org.perdure.core.result.StudyResult;
import org.perdure.model.file.BadInputException;
import org.perdure.model.file.Problem;
import org.perdure.numerics.lanes.VectorPath;
import org.perdure.report.ResultJson;
import org.perdure.report.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run a study and print a summary.", sortOptions = false)
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private StudyArguments study = new StudyArguments();

    @Mixin
    private RunOptions options = new RunOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write each map into this folder, as VTU for ParaView and as CSV.")
    private String out;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        VectorPath.prepare();
        options.check(study.file());
        CheckedStudy checked = options.applyTo(study.check());
        Optional<MapFolder> folder =
                Optional.ofNullable(out).map(name -> new MapFolder(name, checked, study.file(), terminal));
        try (Session session = new Session(terminal, options.threads())) {
            StudyResult result = checked.run(session.service(), session.job(), session::starting);
            session.clearProgress();
            if (!Terminal.STANDARD_OUTPUT.equals(options.json())) {
                terminal.print(Summary.of(result));
            }
            if (options.json() != null) {
                terminal.write(options.json(), ResultJson.of(result));
            }
            folder.ifPresent(found -> found.write(result));
            List<Problem> unsolved = result.assessments().stream()
                    .flatMap(each -> each.solution().flatMap(solution -> solution.problem()).stream())
                    .toList();
            if (!unsolved.isEmpty()) {
                throw new BadInputException(unsolved);
            }
            return session.job().isCancelled()
                    ? ExitStatus.INTERRUPTED
                    : result.isAccepted() ? ExitStatus.DONE : ExitStatus.NOT_ACCEPTED;
        }
    }
}
