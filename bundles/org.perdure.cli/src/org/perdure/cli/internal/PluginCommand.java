package org.perdure.cli.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.perdure.cli.internal.plugins.PluginFolder;
import org.perdure.cli.internal.plugins.ProjectBuild;
import org.perdure.cli.internal.plugins.Scaffold;
import org.perdure.io.BadInputException;
import org.perdure.study.catalogue.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plugin",
        description = "Write, build, install, list and remove in-house plug-ins.",
        synopsisSubcommandLabel = "COMMAND")
final class PluginCommand {
    private static final String SHARED = "In the folder that a department shares, in place of your own.";

    private final Terminal terminal;

    /** Work on files, which gives what to print. */
    private interface Work {
        String run() throws IOException, InterruptedException;
    }

    PluginCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command(name = "new", description = "Write the project of a new mechanism, into a folder of its name.")
    int create(
            @Parameters(paramLabel = "NAME", description = "The mechanism's name in studies.") String name,
            @Option(
                            names = "--package",
                            paramLabel = "NAME",
                            defaultValue = "org.example",
                            description = "What its package and its bundle's name begin with (default: org.example).")
                    String prefix,
            @Option(
                            names = "--repository",
                            paramLabel = "PLACE",
                            description =
                                    "The p2 repository for Eclipse, as a folder or a URL (default: this installation).")
                    String repository)
            throws InterruptedException {
        return print(() -> {
            new Scaffold(name, prefix, Optional.ofNullable(repository)).write(Path.of(name));
            return "Wrote the project " + name + ". Build it with 'perdure plugin build " + name + "'.\n";
        });
    }

    @Command(name = "build", description = "Compile a project, run its tests, and write its jar.")
    int build(
            @Parameters(
                            paramLabel = "FOLDER",
                            arity = "0..1",
                            defaultValue = ".",
                            description = "The project (default: this folder).")
                    Path project)
            throws InterruptedException {
        return print(
                () -> "Wrote " + new ProjectBuild(project, terminal.err()).run().normalize() + "\n");
    }

    @Command(name = "install", description = "Install a plug-in, or replace it by another version.")
    int install(
            @Parameters(paramLabel = "JAR", description = "The plug-in.") Path jar,
            @Option(names = "--shared", description = SHARED) boolean shared)
            throws InterruptedException {
        return print(() -> folder(shared).install(jar));
    }

    @Command(name = "remove", description = "Remove a plug-in.")
    int remove(
            @Parameters(paramLabel = "NAME", description = "The plug-in, or a mechanism that it gives.") String name,
            @Option(names = "--shared", description = SHARED) boolean shared)
            throws InterruptedException {
        return print(() -> folder(shared).remove(name));
    }

    @Command(name = "list", description = "List the in-house plug-ins, with what each gives or why it does not.")
    int list() {
        List<Plugins.Plugin> all = Plugins.installed();
        for (Plugins.Folder folder : List.of(Plugins.Folder.USER, Plugins.Folder.SHARED)) {
            List<Plugins.Plugin> own =
                    all.stream().filter(plugin -> plugin.folder() == folder).toList();
            terminal.print("In the " + folder.word() + " folder, "
                    + folder.path().map(Path::toString).orElse("") + (own.isEmpty() ? ": none\n" : ":\n"));
            for (Plugins.Plugin plugin : own) {
                terminal.print("  " + (plugin.jar().name() + " " + plugin.jar().version()).strip() + "\n");
                Stream.of(
                                plugin.gives().stream(),
                                plugin.hiddenBy().stream().map(other -> "hidden by " + other),
                                plugin.faults().stream().map(fault -> "FAULT: it " + fault))
                        .flatMap(lines -> lines)
                        .forEach(line -> terminal.print("    " + line + "\n"));
            }
        }
        return ExitStatus.DONE;
    }

    @Command(name = PluginFolder.TRIAL_COMMAND, hidden = true)
    int tryOut() {
        List<Plugins.Plugin> tried = Plugins.installed().stream()
                .filter(plugin -> plugin.folder() == Plugins.Folder.TRIAL)
                .toList();
        for (Plugins.Plugin plugin : tried) {
            terminal.print(
                    !plugin.faults().isEmpty()
                            ? String.join("\n", plugin.faults())
                            : plugin.gives().isEmpty()
                                    ? "It is a library for other plug-ins.\n"
                                    : "It gives the " + String.join(", the ", plugin.gives()) + ".\n");
        }
        return tried.stream().allMatch(plugin -> plugin.faults().isEmpty()) ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
    }

    private static PluginFolder folder(boolean shared) {
        return new PluginFolder(shared ? Plugins.Folder.SHARED : Plugins.Folder.USER);
    }

    private int print(Work work) throws InterruptedException {
        try {
            terminal.print(work.run());
            return ExitStatus.DONE;
        } catch (FileSystemException fault) {
            throw new BadInputException(
                    fault.getFile(),
                    0,
                    "cannot be changed: "
                            + (fault instanceof AccessDeniedException
                                    ? "permission denied"
                                    : Objects.toString(
                                            fault.getReason(), fault.getClass().getSimpleName())));
        } catch (IOException fault) {
            throw new BadInputException("plugin", 0, String.valueOf(fault.getMessage()));
        }
    }
}
