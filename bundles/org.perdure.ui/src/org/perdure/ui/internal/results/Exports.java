package org.perdure.ui.internal.results;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PlatformUI;
import org.perdure.analysis.result.Result;
import org.perdure.analysis.result.SweepResult;
import org.perdure.io.FileAccess;
import org.perdure.report.Occasion;
import org.perdure.report.Presentation;
import org.perdure.report.Report;
import org.perdure.report.data.ResultJson;
import org.perdure.ui.internal.study.Run;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.Choosers;
import org.perdure.ui.internal.widgets.Faults;
import org.perdure.ui.internal.widgets.Widgets;
import org.perdure.ui.internal.widgets.Worker;

/** Writes the run that is looked at as a report, as its files or as JSON, just as the command line does. */
public record Exports(Shell shell, StudySession session) {
    private static final String TITLE = "Export";

    public static boolean isPossible(StudySession session) {
        return session.runs().shown().flatMap(Run::presentation).isPresent();
    }

    public void report() {
        Occasion occasion = occasion();
        result().filter(any -> isUnmovedOrWanted())
                .ifPresent(result -> choose(
                                "Export Report",
                                ".pdf",
                                new Choosers.Filter("PDF", "*.pdf"),
                                new Choosers.Filter("Web page", "*.html;*.htm"))
                        .ifPresent(file -> write(
                                result,
                                file,
                                () -> Map.of(file, Report.of(result, occasion).contentFor(file)))));
    }

    public void json() {
        result().ifPresent(result -> choose("Export JSON", ".json", new Choosers.Filter("JSON", "*.json"))
                .ifPresent(file -> write(
                        result,
                        file,
                        () -> Map.of(
                                file,
                                stream -> stream.write(ResultJson.of(result).getBytes(StandardCharsets.UTF_8))))));
    }

    public void files() {
        Occasion occasion = occasion();
        result().ifPresent(result -> Choosers.folder(shell, "Export Plots, Tables and Maps", session.workingFolder())
                .filter(folder -> Stream.ofNullable(folder.toFile().list())
                                .flatMap(Stream::of)
                                .noneMatch(name -> name.matches(".*\\.(svg|png|csv|vtu)"))
                        || MessageDialog.openConfirm(
                                shell,
                                TITLE,
                                "The folder has plots or tables. Those with the same names will be replaced."))
                .ifPresent(folder -> write(
                        result,
                        folder,
                        () -> Report.of(result, occasion).files().entrySet().stream()
                                .collect(Collectors.toMap(
                                        each -> folder.resolve(each.getKey()), Map.Entry::getValue)))));
    }

    private Optional<Result> result() {
        Run run = session.runs().shown().orElseThrow();
        boolean wanted = !session.runs().isStale(run)
                        && Objects.equals(
                                run.text().title(), session.document().study().getTitle())
                || MessageDialog.openConfirm(
                        shell,
                        TITLE,
                        "The study has changed since this run. What is written is the run as it was made, with the inputs that it had.");
        return run.presentation().filter(any -> wanted).map(Presentation::result);
    }

    private boolean isUnmovedOrWanted() {
        Path ran = session.runs().shown().orElseThrow().file();
        return ran.equals(session.document().file())
                || MessageDialog.openConfirm(
                        shell,
                        TITLE,
                        Widgets.literal("This run was made before the study was saved as "
                                + session.document().name()
                                + ", so the report names " + ran.getFileName()
                                + " and that text's SHA-256. For a report on the saved file, cancel and run again."));
    }

    private Occasion occasion() {
        return new Occasion(
                LocalDate.now(), session.runs().shown().orElseThrow().arguments());
    }

    /** So that a node's or a sweep's report does not replace the study's. */
    private String kindInName() {
        if (session.runs().shown().flatMap(Run::presentation).orElseThrow().result() instanceof SweepResult) {
            return "-sweep";
        }
        return session.runs()
                .shown()
                .filter(run -> run.whole() != run)
                .map(run -> "-"
                        + run.name()
                                .replaceFirst(" of .*", "")
                                .replace(' ', '-')
                                .toLowerCase(Locale.ROOT))
                .orElse("");
    }

    private Optional<Path> choose(String title, String extension, Choosers.Filter... filters) {
        return Choosers.save(
                shell,
                title,
                session.workingFolder()
                        .resolve(session.document().name().replaceFirst("\\.\\w+$", "") + kindInName() + extension),
                List.of(filters));
    }

    /** No input of the run is ever overwritten. */
    private void write(Result result, Path target, Supplier<Map<Path, FileAccess.Content>> make) {
        List<Path> inputs = result.inputNames().stream()
                .map(session.runs().shown().orElseThrow().file()::resolveSibling)
                .toList();
        status("Writing " + target + "…");
        Worker.forAnswers("Exporting")
                .submit(
                        0,
                        () -> {
                            Map<Path, FileAccess.Content> files = make.get();
                            files.keySet()
                                    .forEach(file -> inputs.forEach(input -> FileAccess.checkWritable(file, input)));
                            files.forEach(FileAccess::write);
                            return files.size();
                        },
                        count -> status("Wrote " + (count == 1 ? "" : count + " files in ") + target),
                        fault -> {
                            status("");
                            Faults.show(shell, TITLE, fault);
                        });
    }

    private static void status(String text) {
        Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(window -> window.getActivePage().getActivePart())
                .map(part -> part.getSite() instanceof IEditorSite site
                        ? site.getActionBars()
                        : ((IViewSite) part.getSite()).getActionBars())
                .ifPresent(bars -> bars.getStatusLineManager().setMessage(text));
    }
}
