package org.perdure.cli.internal;

import java.util.concurrent.Callable;
import org.perdure.study.catalogue.StarterStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Print a commented starter study.")
final class NewCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "MECHANISM", description = "One of those that 'perdure describe' lists.")
    private String mechanism;

    NewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        terminal.print(StarterStudy.of(DescribeCommand.find(mechanism)));
        return ExitStatus.DONE;
    }
}
