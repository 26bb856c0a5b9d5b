package org.perdure.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.perdure.analysis.result.StudyResult;
import org.perdure.io.BadInputException;
import org.perdure.io.Problem;
import org.perdure.report.FileNames;
import org.perdure.report.Report;
import org.perdure.report.data.ResultJson;
import org.perdure.report.text.Summary;
import org.perdure.run.CheckedStudy;
import picocli.CommandLine.Command;

@Command(name = "run", description = "Run a study and print a summary.", sortOptions = false)
final class RunCommand extends StudyCommand<StudyResult> {
    RunCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Task<StudyResult> prepare() {
        CheckedStudy checked = options().applyTo(study().check());
        Map<String, String> stems = FileNames.stems(checked.assessmentNames());
        report().check(
                        checked.inputNames().stream()
                                .map(study().file()::resolveSibling)
                                .toList(),
                        checked.mapNames().stream()
                                .flatMap(name -> Stream.of(stems.get(name) + ".vtu", stems.get(name) + ".csv"))
                                .toList(),
                        options().json());
        return new Task<>(
                "run",
                List.of(),
                checked::fingerprint,
                (session, job) -> checked.run(session.service(), job, session::starting));
    }

    @Override
    int deliver(StudyResult result, boolean interrupted) {
        if (!Terminal.STANDARD_OUTPUT.equals(options().json())) {
            terminal().printUnchecked(Summary.of(result));
        }
        if (options().json() != null) {
            terminal().write(options().json(), ResultJson.of(result));
        }
        report().write(occasion -> Report.of(result, occasion));
        terminal().checkOutput();
        if (report().folder().isPresent()
                && result.assessments().stream()
                        .flatMap(each -> each.map().stream())
                        .anyMatch(map -> !map.model().points().hasCoordinates())) {
            terminal().err().println("perdure: the results have no coordinates, so the map is written as CSV only");
        }
        List<Problem> unsolved = result.assessments().stream()
                .flatMap(each -> each.solution().flatMap(solution -> solution.problem()).stream())
                .toList();
        if (!unsolved.isEmpty()) {
            return Commands.failure(new BadInputException(unsolved), terminal());
        }
        return interrupted ? ExitStatus.INTERRUPTED : result.isAccepted() ? ExitStatus.DONE : ExitStatus.NOT_ACCEPTED;
    }
}
