package org.perdure.cli.internal;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.concurrent.Callable;
import org.perdure.io.BadInputException;
import org.perdure.numerics.text.Spelling;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.study.catalogue.MechanismFault;
import org.perdure.study.catalogue.Plugins;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root command. It turns every outcome into a message and an exit status. */
@Command(
        name = "perdure",
        description = "Life assessment of turbomachinery parts.",
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "Exit status:%n",
        exitCodeList = {
            "0:done",
            "1:a fault of Perdure or of a plug-in",
            "2:bad input",
            "3:a verdict other than accepted",
            "130:interrupted"
        })
public final class Commands implements Callable<Integer> {
    private static final List<String> NAMES = List.of(
            "run",
            "check",
            "sweep",
            "merge",
            "rainflow",
            "inspect",
            "fit",
            "materials",
            "new",
            "describe",
            "convert",
            "plugin",
            "workbench");

    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    private boolean help;

    @Option(
            names = {"-V", "--version"},
            description = "Show the version.")
    private boolean version;

    private Commands(Terminal terminal) {
        this.terminal = terminal;
    }

    public static int execute(String[] arguments, Terminal terminal) {
        CommandLine root = new CommandLine(new Commands(terminal));
        // To read a command's annotations takes time, so the others are left out once one is named.
        boolean named = arguments.length > 0 && NAMES.contains(arguments[0]);
        for (String name : named ? List.of(arguments[0]) : NAMES) {
            root.addSubcommand(command(name, terminal));
        }
        if (named && !"plugin".equals(arguments[0])) {
            Plugins.faults().forEach(fault -> terminal.err().println("perdure: warning: " + fault));
        }
        return root.setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler((fault, given) -> misuse(fault, terminal))
                .setExecutionExceptionHandler((fault, command, parsed) -> failure(fault, terminal))
                .execute(arguments);
    }

    private static Object command(String name, Terminal terminal) {
        return switch (name) {
            case "run" -> new RunCommand(terminal);
            case "check" -> new CheckCommand(terminal);
            case "sweep" -> new SweepCommand(terminal);
            case "merge" -> new MergeCommand(terminal);
            case "rainflow" -> new RainflowCommand(terminal);
            case "inspect" -> new InspectCommand(terminal);
            case "fit" -> FitCommand.of(terminal);
            case "materials" -> new MaterialsCommand(terminal);
            case "new" -> new NewCommand(terminal);
            case "describe" -> new DescribeCommand(terminal);
            case "plugin" -> new PluginCommand(terminal);
            case "workbench" -> new WorkbenchCommand();
            default -> new ConvertCommand();
        };
    }

    @Override
    public Integer call() {
        if (version) {
            terminal.print("perdure " + Catalogue.productVersion() + "\n");
            return ExitStatus.DONE;
        }
        spec.commandLine().usage(help ? terminal.out() : terminal.err());
        return ExitStatus.BAD_INPUT;
    }

    private static int misuse(ParameterException fault, Terminal terminal) {
        CommandSpec command = fault.getCommandLine().getCommandSpec();
        String message = fault.getMessage();
        if (message.startsWith("Missing required subcommand")) {
            message = "name one of " + String.join(", ", command.subcommands().keySet());
        }
        if (fault instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            message = unmatched.isUnknownOption()
                    ? "unknown option '" + word + "'"
                            + Spelling.suggestion(word, command.optionsMap().keySet())
                    : "unexpected '" + word + "'"
                            + Spelling.suggestion(word, command.subcommands().keySet());
        }
        terminal.err().println(command.qualifiedName() + ": " + message);
        terminal.err().println("See '" + command.qualifiedName() + " --help'.");
        return ExitStatus.BAD_INPUT;
    }

    public static int failure(Throwable fault, Terminal terminal) {
        if (fault instanceof BadInputException || fault instanceof InvalidPathException) {
            terminal.err().println(fault.getMessage().replaceAll("[\\p{Cc}&&[^\n]]", " "));
            return ExitStatus.BAD_INPUT;
        }
        if (fault instanceof OutOfMemoryError) {
            terminal.err().println("perdure: this does not fit in memory; " + BadInputException.MORE_MEMORY);
            return ExitStatus.BAD_INPUT;
        }
        terminal.err()
                .println("perdure: "
                        + MechanismFault.blame(fault)
                                .orElse("internal fault; please report it with the study and this trace"));
        (fault instanceof MechanismFault ? fault.getCause() : fault).printStackTrace(terminal.err());
        return ExitStatus.FAULT;
    }
}
