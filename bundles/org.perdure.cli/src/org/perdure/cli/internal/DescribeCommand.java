package org.perdure.cli.internal;

import java.util.concurrent.Callable;
import org.perdure.io.BadInputException;
import org.perdure.report.text.Description;
import org.perdure.study.catalogue.Catalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "describe",
        description = "List the mechanisms, or show the inputs, outputs, limits and sources of one.")
final class DescribeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "MECHANISM", description = "The mechanism to show.")
    private String mechanism;

    DescribeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static Catalogue.Entry find(String id) {
        Catalogue catalogue = Catalogue.installed();
        return catalogue.find(id).orElseThrow(() -> new BadInputException("perdure", 0, catalogue.explainMissing(id)));
    }

    @Override
    public Integer call() {
        terminal.print(mechanism == null ? Description.of(Catalogue.installed()) : Description.of(find(mechanism)));
        return ExitStatus.DONE;
    }
}
