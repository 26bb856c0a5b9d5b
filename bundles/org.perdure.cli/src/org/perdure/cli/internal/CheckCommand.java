package org.perdure.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import org.perdure.run.CheckedStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "List every problem of a study, without running it.")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private StudyArguments study = new StudyArguments();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        CheckedStudy checked = study.check();
        List<String> names = checked.assessmentNames();
        terminal.print(study.file() + ": no problems; " + names.size()
                + (names.size() == 1 ? " assessment\n" : " assessments\n"));
        checked.warnings().forEach(warning -> terminal.print(warning + "\n"));
        return ExitStatus.DONE;
    }
}
