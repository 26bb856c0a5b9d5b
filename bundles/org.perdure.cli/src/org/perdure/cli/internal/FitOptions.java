package org.perdure.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.perdure.fit.FitKind;
import org.perdure.fit.data.TestFile;
import org.perdure.fit.result.Fit;
import org.perdure.io.OptionValues;
import org.perdure.report.FitReport;
import org.perdure.report.Report;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What every kind of fit takes, and how it gives its result. */
abstract class FitOptions implements Callable<Integer> {
    private final Terminal terminal;
    private final FitKind kind;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The tests, in a CSV or xlsx file with headings.")
    private Path file;

    @Option(
            names = "--column",
            paramLabel = "KEY=NAME",
            description = "Read a quantity from this column, by its heading or its number from 1. May be repeated.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--unit",
            paramLabel = "KEY=UNIT",
            description = "A quantity's unit, where its heading has none. May be repeated.")
    private List<String> units = new ArrayList<>();

    @Option(names = "--run-out", paramLabel = "LIFE", description = "Tests that reached this life were stopped.")
    private String runOut;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "Of the material or the variable in the block (default: fitted).")
    private String name = "fitted";

    @Option(
            names = "--json",
            paramLabel = "FILE",
            description = "Write the fit as JSON. With -, it goes to standard output in place of the text.")
    private String json;

    @Mixin
    private TableOptions table = new TableOptions();

    @Mixin
    private ReportOptions report = new ReportOptions();

    FitOptions(Terminal terminal, FitKind kind) {
        this.kind = kind;
        this.terminal = terminal;
    }

    private String typed(String option) {
        Object value = spec.findOption("--" + option).getValue();
        return value == null ? null : value.toString();
    }

    @Override
    public Integer call() {

        report.check(List.of(file), List.of(), json);
        Fit fit = kind.fit(
                new TestFile(
                        table.source(file),
                        OptionValues.byKey("--column", columns),
                        OptionValues.byKey("--unit", units),
                        Optional.ofNullable(runOut),
                        name),
                this::typed);
        if (!Terminal.STANDARD_OUTPUT.equals(json)) {
            terminal.print(new FitReport(fit).text());
        }
        if (json != null) {
            terminal.write(json, new FitReport(fit).json());
        }
        report.write(occasion -> Report.of(fit, occasion));
        return ExitStatus.DONE;
    }
}
