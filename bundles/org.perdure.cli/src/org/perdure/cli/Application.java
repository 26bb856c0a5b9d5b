package org.perdure.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.perdure.cli.internal.Commands;
import org.perdure.cli.internal.Terminal;

/** The headless application. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        PrintWriter out = writer(FileDescriptor.out);
        PrintWriter err = writer(FileDescriptor.err);
        // What a plug-in prints must not get into the JSON on standard output.
        System.setOut(System.err);
        int status = execute(arguments, out, err, Boolean.getBoolean("perdure.terminal"));
        // Equinox would add a message of its own to every exit status but 0.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        return status;
    }

    /** Runs one command, and gives its exit status. */
    public static int execute(String[] arguments, PrintWriter out, PrintWriter err, boolean interactive) {
        Terminal terminal = new Terminal(out, err, interactive);
        try {
            return Commands.execute(arguments, terminal);
        } catch (LinkageError | AssertionError | StackOverflowError | OutOfMemoryError fault) {
            return Commands.failure(fault, terminal);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    @Override
    public void stop() {
        // A run watches for the end of the process itself, so that it can print what it has.
    }
}
