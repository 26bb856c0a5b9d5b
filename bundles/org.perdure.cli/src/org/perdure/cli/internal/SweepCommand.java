package org.perdure.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.perdure.analysis.result.SweepResult;
import org.perdure.report.Report;
import org.perdure.report.data.ResultJson;
import org.perdure.report.data.SweepTable;
import org.perdure.run.Sweep;
import org.perdure.run.SweepAxis;
import org.perdure.study.catalogue.Catalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "Run a study over a list or range of one or two inputs.", sortOptions = false)
final class SweepCommand extends StudyCommand<SweepResult> {

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "PATH=VALUES",
            description =
                    "A list, as in 'defects.crack.depth=1 mm,2 mm', or a range, as in '...=1..5 mm:9' (nine values) or '...=1..100 mm:3:log'. Once or twice.")
    private List<String> vary = new ArrayList<>();

    @Option(
            names = "--csv",
            paramLabel = "FILE",
            description = "Write the table as CSV. With -, it goes to standard output in place of the text.")
    private String csv;

    SweepCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    boolean namesOutputs() {
        return csv != null || super.namesOutputs();
    }

    @Override
    Task<SweepResult> prepare() {
        RunOptions.checkTable(options().json(), csv);
        Sweep sweep = new Sweep(
                study().open(),
                Catalogue.installed(),
                vary.stream().map(SweepAxis::parse).toList(),
                options()::applyTo);
        report().check(
                        sweep.inputNames().stream()
                                .map(study().file()::resolveSibling)
                                .toList(),
                        List.of("sweep.csv"),
                        options().json(),
                        csv);
        return new Task<>(
                "sweep",
                vary.stream().map(axis -> "--vary=" + axis).toList(),
                sweep::fingerprint,
                (session, job) -> sweep.run(session.service(), job, session::starting));
    }

    @Override
    int deliver(SweepResult result, boolean interrupted) {
        SweepTable table = new SweepTable(result);
        if (!Terminal.STANDARD_OUTPUT.equals(csv)
                && !Terminal.STANDARD_OUTPUT.equals(options().json())) {
            terminal().printUnchecked(table.text());
        }
        if (csv != null) {
            terminal().write(csv, table.csv());
        }
        if (options().json() != null) {
            terminal().write(options().json(), ResultJson.of(result));
        }
        report().write(occasion -> Report.of(result, occasion));
        terminal().checkOutput();
        // A sweep is meant to cross the limit, so its verdicts do not set the exit status.
        return result.partial() ? ExitStatus.INTERRUPTED : ExitStatus.DONE;
    }
}
