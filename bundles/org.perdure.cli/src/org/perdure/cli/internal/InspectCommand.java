package org.perdure.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.perdure.fe.results.FeResults;
import org.perdure.fe.results.Readers;
import org.perdure.io.BadInputException;
import org.perdure.io.table.ColumnRole;
import org.perdure.io.table.History;
import org.perdure.io.table.TableFile;
import org.perdure.report.data.FeReport;
import org.perdure.report.data.SignalReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "Show what a file of finite-element results or of load signals holds.",
        sortOptions = false)
final class InspectCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "The file. Several files of results, and a solver's deck, are joined by node number.")
    private List<String> files = List.of();

    @Option(
            names = "--stress",
            paramLabel = "NAME",
            description = "The field of a VTK, .frd, MED or VMAP file that is the stress.")
    private String stress;

    @Option(names = "--temperature", paramLabel = "NAME", description = "The field or column that is the temperature.")
    private String temperature;

    @Option(names = "--part", paramLabel = "NAME", description = "The part of a file or a deck that has several.")
    private String part;

    @Option(
            names = "--steps",
            paramLabel = "N",
            split = ",",
            description = "Read only these steps or modes. By default all are read, or of files above 1 GiB the last.")
    private List<Integer> steps = new ArrayList<>();

    @Mixin
    private TableOptions table = new TableOptions();

    @Option(
            names = "--json",
            paramLabel = "FILE",
            description = "Write it as JSON. With -, it goes to standard output in place of the text.")
    private String json;

    InspectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<Path> paths = files.stream().map(Path::of).toList();
        paths.forEach(path -> RunOptions.checkOutputs(json, null, path));
        Optional<SignalReport> signals = paths.size() == 1 ? signalsIn(paths.get(0)) : Optional.empty();
        if (signals.isPresent()) {
            show(signals.get().text(), signals.get()::writeJson);
            return ExitStatus.DONE;
        }
        Map<String, String> options = table.stated();
        options.put("stress", stress);
        options.put("part", part);
        options.put("temperature", temperature);
        options.values().removeIf(Objects::isNull);
        FeResults results = FeResults.read(paths, options);
        int most = Math.max(results.steps().size(), results.modes().size());
        steps.stream().filter(step -> step < 1 || step > most).findFirst().ifPresent(step -> {
            throw new BadInputException("--steps " + step, 0, "the last step or mode is " + most);
        });
        FeReport report = new FeReport(results, steps);
        show(report.text(), report::writeJson);
        return ExitStatus.DONE;
    }

    /** A logger's file, or a table that has a clock and no results at places. */
    private Optional<SignalReport> signalsIn(Path file) {
        if (!TableFile.isOfLogger(file) && !Readers.takeForTable(file)) {
            return Optional.empty();
        }
        try {
            TableFile opened = TableFile.open(table.source(file));
            boolean hasPlaces = Stream.of(
                            ColumnRole.NODE, ColumnRole.ID, ColumnRole.ELEMENT, ColumnRole.COORDINATES.get(1))
                    .anyMatch(role -> !opened.columns().all(role).isEmpty());
            return opened.isFromLogger()
                            || !hasPlaces && !History.clockOf(opened).isEmpty()
                    ? Optional.of(SignalReport.of(opened))
                    : Optional.empty();
        } catch (BadInputException noTable) {
            if (TableFile.isOfLogger(file)) {
                throw noTable;
            }
            return Optional.empty();
        }
    }

    private void show(String text, Terminal.Text content) {
        if (!Terminal.STANDARD_OUTPUT.equals(json)) {
            terminal.print(text);
        }
        if (json != null) {
            terminal.stream(json, content);
        }
    }
}
