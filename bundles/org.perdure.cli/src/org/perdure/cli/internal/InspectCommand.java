package org.perdure.cli.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.perdure.fe.results.FeResults;
import org.perdure.report.data.FeReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "inspect", description = "Show what a file of finite-element results holds.", sortOptions = false)
final class InspectCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "The results. Several files are joined by node number.")
    private List<String> files = List.of();

    @Option(
            names = "--stress",
            paramLabel = "NAME",
            description = "The field of a VTK or .frd file that is the stress.")
    private String stress;

    @Option(names = "--temperature", paramLabel = "NAME", description = "The field or column that is the temperature.")
    private String temperature;

    @Option(names = "--sheet", paramLabel = "NAME", description = "Read this sheet of a workbook.")
    private String sheet;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma, where a table does not show which.")
    private String decimal;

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
        Map<String, String> options = new HashMap<>();
        options.put("stress", stress);
        options.put("temperature", temperature);
        options.put("sheet", sheet);
        options.put("decimal", decimal);
        options.values().removeIf(Objects::isNull);
        FeReport report = new FeReport(FeResults.read(paths, options));
        if (!Terminal.STANDARD_OUTPUT.equals(json)) {
            terminal.print(report.text());
        }
        if (json != null) {
            terminal.stream(json, report::writeJson);
        }
        return ExitStatus.DONE;
    }
}
