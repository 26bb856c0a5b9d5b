package org.perdure.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.perdure.cluster.Order;
import org.perdure.cluster.RunFolder;
import org.perdure.io.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Merge the parts of a run or a sweep into its result.", sortOptions = false)
final class MergeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "DIR", description = "The folder that the parts had as --out.")
    private Path folder;

    @Option(names = "--json", paramLabel = "FILE", description = RunOptions.JSON)
    private String json;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write a sweep's table as CSV.")
    private String csv;

    @Option(names = "--report", paramLabel = "FILE", description = ReportOptions.REPORT)
    private List<String> reports = new ArrayList<>();

    @Option(names = "--threads", paramLabel = "N", description = RunOptions.THREADS)
    private Integer threads;

    MergeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Order order = RunFolder.orderToMerge(folder);
        boolean sweeps = "sweep".equals(order.command());
        if (csv != null && !sweeps) {
            throw new BadInputException("--csv " + csv, 0, "these are the parts of a run, not of a sweep");
        }
        if (!Files.exists(order.study())) {
            throw new BadInputException(
                    order.study().toString(),
                    0,
                    "is gone, and the merge needs it; if it has moved, run it with the parts' options and --out "
                            + folder);
        }
        // The merge is the run itself, so a report names a command that repeats it.
        List<String> words = new ArrayList<>(order.words());
        words.add("--out=" + folder);
        Stream.ofNullable(json).forEach(file -> words.add("--json=" + file));
        Stream.ofNullable(csv).forEach(file -> words.add("--csv=" + file));
        Stream.ofNullable(threads).forEach(count -> words.add("--threads=" + count));
        reports.forEach(file -> words.add("--report=" + file));
        StudyCommand<?> command = sweeps ? new SweepCommand(terminal) : new RunCommand(terminal);
        new CommandLine(CommandSpec.create())
                .addSubcommand(command)
                .setExpandAtFiles(false)
                .parseArgs(words.toArray(String[]::new));
        return command.merge();
    }
}
