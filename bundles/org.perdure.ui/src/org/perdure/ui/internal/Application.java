package org.perdure.ui.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.perdure.numerics.lanes.VectorPath;

/** The desktop application. Its arguments are the studies to open. */
public final class Application implements IApplication {
    private static final int BAD_INPUT = 2;

    @Override
    public Object start(IApplicationContext context) {
        // Equinox would add a message of its own to every exit status but 0.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        List<String> arguments = List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        Optional<String> unknown = arguments.stream()
                .filter(word -> word.startsWith("-") || !Files.isRegularFile(Path.of(word)))
                .findFirst();
        if (unknown.isPresent()) {
            System.err.println("perdure workbench: "
                    + (unknown.get().startsWith("-")
                            ? "unknown option '" + unknown.get() + "'"
                            : unknown.get() + ": cannot be read: no such file"));
            return BAD_INPUT;
        }
        try {
            run(arguments.stream().map(Path::of).toList(), System.getProperty("perdure.home"));
            return EXIT_OK;
        } catch (SWTError | UnsatisfiedLinkError fault) {
            System.err.println("perdure workbench: no window can be opened; it needs a display, and on Linux GTK 3 ("
                    + fault.getMessage() + ")");
            return BAD_INPUT;
        }
    }

    /** Returns when the window has been closed. The home is the product's folder. */
    static void run(List<Path> studies, String home) {
        VectorPath.prepare();
        Display.setAppName("Perdure");
        // GTK's own controls are too tall for a form on a small screen.
        System.setProperty("org.eclipse.swt.internal.gtk.cssFile", new File(home, "gtk.css").getPath());
        Display display = PlatformUI.createDisplay();
        try {
            PlatformUI.createAndRunWorkbench(
                    display, new Advisor(studies, new File(home).toPath().resolve("examples")));
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        // Unsaved work has its copies, which the next start brings back.
    }
}
