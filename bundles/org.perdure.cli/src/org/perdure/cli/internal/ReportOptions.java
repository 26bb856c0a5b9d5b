package org.perdure.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;
import org.perdure.io.Problem;
import org.perdure.report.Occasion;
import org.perdure.report.Report;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that makes a report. Their files are checked before the run, and not after it. */
final class ReportOptions {
    static final String REPORT = "Write a report, as .html or .pdf. May be repeated.";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--report", paramLabel = "FILE", description = REPORT)
    private List<Path> reports = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Write each plot as SVG and PNG, each table as CSV, and each map as VTU and CSV into this folder. A run that is stopped goes on from the work that it saved there.")
    private Path folder;

    private List<Path> inputs = List.of();

    /** No input may be overwritten. The files are those of the folder that are known already, and the others are outputs or null. */
    void check(List<Path> read, List<String> files, String... others) {
        inputs = read;
        makeFolder();
        Stream.of(others)
                .filter(other -> other != null && !Terminal.STANDARD_OUTPUT.equals(other))
                .forEach(other -> checkWritable(Path.of(other)));
        if (folder != null) {
            files.forEach(name -> checkWritable(folder.resolve(name)));
        }
        for (Path report : reports) {
            if (!report.toString().matches("(?is).*\\.(html?|pdf)")) {
                throw new BadInputException("--report " + report, 0, "end its name in .html or .pdf");
            }
            if (Stream.of(others)
                    .filter(Objects::nonNull)
                    .anyMatch(other -> Path.of(other).normalize().equals(report.normalize()))) {
                throw new BadInputException(
                        "--report " + report, 0, "another output goes there too; choose another file");
            }
            checkWritable(report);
        }
    }

    /** Comes before any output is checked, since they may go into it. */
    private void makeFolder() {
        if (folder == null) {
            return;
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException fault) {
            throw new BadInputException(
                    "--out " + folder,
                    0,
                    Files.exists(folder) ? "is a file; name a folder" : "the folder cannot be made");
        }
        if (!Files.isWritable(folder)) {
            throw new BadInputException("--out " + folder, 0, "cannot be written: permission denied");
        }
    }

    private void checkWritable(Path file) {
        inputs.forEach(input -> FileAccess.checkWritable(file, input));
    }

    Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }

    /** Without --out, the folder is named after the study. */
    void needFolder(Path study) {
        if (folder == null) {
            folder = Path.of(String.valueOf(study.getFileName()).replaceFirst("\\.[^.]*$", "") + "-out");
        }
    }

    boolean hasReports() {
        return !reports.isEmpty();
    }

    /** A file that cannot be written does not keep the others from it. */
    void write(Function<Occasion, Report> make) {
        if (folder == null && reports.isEmpty()) {
            return;
        }
        Report report = make.apply(new Occasion(
                LocalDate.now(), spec.root().commandLine().getParseResult().originalArgs()));
        Map<Path, FileAccess.Content> files = new LinkedHashMap<>();
        reports.forEach(file -> files.put(file, report.contentFor(file)));
        if (folder != null) {
            report.files().forEach((name, content) -> files.put(folder.resolve(name), content));
        }
        List<Problem> problems = new ArrayList<>();
        files.forEach((file, content) -> {
            try {
                checkWritable(file);
                FileAccess.write(file, content);
            } catch (BadInputException fault) {
                problems.addAll(fault.problems());
            }
        });
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
    }
}
