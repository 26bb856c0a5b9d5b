package org.perdure.ui.internal.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The system's file dialogs. */
public final class Choosers {
    /** A kind of file: its name, and its patterns with semicolons between them. */
    public record Filter(String name, String patterns) {
        public static final Filter STUDIES = new Filter("Studies", "*.yaml;*.yml;*.xmi");
        public static final Filter TABLES = new Filter(
                "Tables and signals",
                "*.csv;*.txt;*.tsv;*.dat;*.xlsx;*.asc;*.lvm;*.tdms;*.rsp;*.rpc;*.drv;*.uff;*.unv");
        public static final Filter ANY = new Filter("All files", "*");

        String extension() {
            return patterns.split(";")[0].substring(1);
        }

        boolean matches(Path file) {
            return Stream.of(patterns.split(";"))
                    .anyMatch(
                            pattern -> file.toString().toLowerCase(Locale.ROOT).endsWith(pattern.substring(1)));
        }
    }

    /** Answers that take the place of the next dialogs, which a program cannot drive. */
    private static final Queue<Path> ANSWERS = new ConcurrentLinkedQueue<>();

    private static volatile Path suggestion;

    private Choosers() {}

    /** What the last dialog for saving has offered. */
    public static Path lastSuggestion() {
        return suggestion;
    }

    public static void answerNextWith(Path file) {
        ANSWERS.add(file);
    }

    public static Optional<Path> open(Shell shell, String title, Path folder, Filter filter) {
        return ask(dialog(
                shell,
                SWT.OPEN,
                title,
                folder,
                Stream.of(filter, Filter.ANY).distinct().toList())::open);
    }

    /** A name with none of the filters' extensions gets that of the chosen one. */
    public static Optional<Path> save(Shell shell, String title, Path suggested, List<Filter> filters) {
        FileDialog dialog = dialog(shell, SWT.SAVE, title, suggested.getParent(), filters);
        dialog.setFileName(String.valueOf(suggested.getFileName()));
        dialog.setOverwrite(true);
        suggestion = suggested;
        Optional<Path> typed = ask(dialog::open);
        if (typed.isEmpty() || filters.stream().anyMatch(filter -> filter.matches(typed.get()))) {
            return typed;
        }
        Path whole = Path.of(
                typed.get() + filters.get(Math.max(dialog.getFilterIndex(), 0)).extension());
        return Optional.of(whole)
                .filter(file -> !Files.exists(file)
                        || MessageDialog.openQuestion(shell, title, Widgets.literal(file + " exists. Replace it?")));
    }

    public static Optional<Path> folder(Shell shell, String title, Path start) {
        DirectoryDialog dialog = new DirectoryDialog(shell);
        dialog.setText(title);
        dialog.setFilterPath(start.toString());
        return ask(dialog::open);
    }

    private static Optional<Path> ask(Supplier<String> dialog) {
        return Optional.ofNullable(ANSWERS.poll())
                .or(() -> Optional.ofNullable(dialog.get()).map(Path::of));
    }

    private static FileDialog dialog(Shell shell, int style, String title, Path folder, List<Filter> filters) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(title);
        dialog.setFilterPath(String.valueOf(folder));
        dialog.setFilterNames(filters.stream().map(Filter::name).toArray(String[]::new));
        dialog.setFilterExtensions(filters.stream()
                .map(filter -> filter.patterns() + ";" + filter.patterns().toUpperCase(Locale.ROOT))
                .toArray(String[]::new));
        return dialog;
    }
}
