package org.perdure.cli.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.perdure.io.BadInputException;
import org.perdure.io.OptionValues;
import org.perdure.io.table.TableSource;
import org.perdure.loads.counting.Residue;
import org.perdure.report.data.CycleReport;
import org.perdure.study.history.CycleCount;
import org.perdure.study.history.LoadColumns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "rainflow",
        description = "Count the cycles of a history in a table or a logger's file.",
        sortOptions = false)
final class RainflowCommand implements Callable<Integer> {
    private static final int MOST_BINS = 1000;

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The history, with one row for each point.")
    private String file;

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "Read this column, by its heading or its number from 1.")
    private String column;

    @Mixin
    private TableOptions table = new TableOptions();

    @Option(names = "--counted", description = "The rows are cycles that are already counted.")
    private boolean counted;

    @Option(
            names = "--residue",
            paramLabel = "RULE",
            description =
                    "half (the default) counts what stays open as half cycles; repeat closes it as in a repeated history.")
    private String residue = "half";

    @Option(
            names = "--exponent",
            paramLabel = "M",
            description = "The S-N slope for the equivalent range (default: 3).")
    private double exponent = 3;

    @Option(
            names = "--equivalent-cycles",
            paramLabel = "N",
            description = "The cycles of the equivalent range (default: as many as were counted).")
    private Double equivalentCycles;

    @Option(names = "--bins", paramLabel = "N", description = "At most N bins each way in the matrix (default: 10).")
    private int bins = 10;

    @Option(
            names = "--json",
            paramLabel = "FILE",
            description = "Write the count as JSON. With -, it goes to standard output in place of the text.")
    private String json;

    @Option(
            names = "--csv",
            paramLabel = "FILE",
            description = "Write the cycles as CSV. With -, they go to standard output in place of the text.")
    private String csv;

    RainflowCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Path path = Path.of(file);
        require(exponent >= 1 && exponent <= 100, "--exponent", "must be from 1 to 100");
        require(
                equivalentCycles == null || equivalentCycles > 0 && Double.isFinite(equivalentCycles),
                "--equivalent-cycles",
                "must be above zero");
        require(bins >= 2 && bins <= MOST_BINS, "--bins", "must be from 2 to " + MOST_BINS);
        RunOptions.checkOutputs(json, csv, path);
        TableSource source = table.source(path);
        CycleReport report = new CycleReport(
                CycleCount.of(
                        source,
                        new LoadColumns(Optional.ofNullable(column), counted, Map.of()),
                        OptionValues.chosen("--residue", residue, Residue.values())),
                bins,
                exponent,
                equivalentCycles == null ? OptionalDouble.empty() : OptionalDouble.of(equivalentCycles));
        if (!Terminal.STANDARD_OUTPUT.equals(json) && !Terminal.STANDARD_OUTPUT.equals(csv)) {
            terminal.print(report.text());
        }
        if (csv != null) {
            terminal.stream(csv, report::writeCsv);
        }
        if (json != null) {
            terminal.stream(json, report::writeJson);
        }
        return ExitStatus.DONE;
    }

    private static void require(boolean valid, String option, String rule) {
        if (!valid) {
            throw new BadInputException(option, 0, rule);
        }
    }
}
