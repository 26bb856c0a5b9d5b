package org.perdure.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** The product's own workbench, on a thread of the tests. One serves them all. */
final class Bench {
    static final Path ROOT = Path.of(System.getProperty("perdure.root"));
    static final Path EXAMPLES = ROOT.resolve("examples");

    private static final Path SCREENSHOTS = ROOT.resolve("tests/org.perdure.ui.tests/target/screenshots");
    private static final long PATIENCE_SECONDS = Long.getLong("perdure.patience", 90);
    private static final List<String> LOGGED = new CopyOnWriteArrayList<>();
    private static Display display;

    private Bench() {}

    /** As the build has just made it. */
    static Path product(String name) {
        return ROOT.resolve("releng/org.perdure.product/target/products/org.perdure." + name + "/linux/gtk/x86_64");
    }

    static synchronized void start() throws IOException {
        if (display != null) {
            return;
        }
        Files.createDirectories(SCREENSHOTS);
        installScaffold();
        // Without a window manager no window has the keyboard.
        Process manager = new ProcessBuilder("openbox")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(manager::destroy));
        Platform.addLogListener((status, plugin) -> {
            if (status.getSeverity() == IStatus.ERROR) {
                LOGGED.add(status.getMessage() + ": " + status.getException());
            }
        });
        Thread thread =
                new Thread(() -> Application.run(List.of(), product("workbench").toString()), "workbench");
        thread.setDaemon(true);
        thread.start();
        poll(
                "the workbench",
                () -> PlatformUI.isWorkbenchRunning()
                        && !PlatformUI.getWorkbench().isStarting());
        display = PlatformUI.getWorkbench().getDisplay();
        await("the welcome page", () -> page().getActiveEditor() instanceof Welcome);
    }

    /** The project that 'perdure plugin new' writes, as an in-house plug-in of this framework. */
    private static void installScaffold() throws IOException {
        Path folder = Files.createTempDirectory(SCREENSHOTS.resolveSibling(""), "plug-in");
        assertTrue(succeeds(
                "bash",
                "-c",
                "cd \"$1\" && export XDG_CACHE_HOME=$1 XDG_DATA_HOME=$1 && \"$2\" plugin new wear && \"$2\" plugin build wear",
                "-",
                folder.toString(),
                product("headless").resolve("perdure").toString()));
        try {
            FrameworkUtil.getBundle(Platform.class)
                    .getBundleContext()
                    .installBundle(folder.resolve("wear/build/org.example.wear_1.0.0.jar")
                            .toUri()
                            .toString())
                    .start();
        } catch (BundleException fault) {
            throw new IOException(fault);
        }
    }

    /** Closes every dialog and editor, and fails if the workbench has logged an error. */
    static void tidy() {
        for (int depth = 0; depth < 5; depth++) {
            run(() -> Optional.of(top()).filter(shell -> shell != window()).ifPresent(Shell::close));
        }
        run(() -> page().closeAllEditors(false));
        List<String> errors = List.copyOf(LOGGED);
        LOGGED.clear();
        assertEquals(List.of(), errors);
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static Shell window() {
        return page().getWorkbenchWindow().getShell();
    }

    /** The newest dialog, or else the window. */
    static Shell top() {
        return Stream.of(display.getShells())
                .filter(shell -> shell.isVisible() && shell.getData() instanceof Dialog)
                .reduce((older, newer) -> older.getParent() == newer ? older : newer)
                .orElse(window());
    }

    /** On the display's thread. */
    static <T> T get(Supplier<T> question) {
        if (Display.getCurrent() != null) {
            return question.get();
        }
        return CompletableFuture.supplyAsync(question, display::asyncExec)
                .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    /** Returns when the action has ended, or has opened a dialog that waits. */
    static void run(Runnable action) {
        CompletableFuture<Void> begun = CompletableFuture.runAsync(action, display::asyncExec);
        get(() -> true);
        get(() -> true);
        if (begun.isCompletedExceptionally()) {
            begun.join();
        }
    }

    static void await(String what, BooleanSupplier condition) {
        poll(what, () -> get(condition::getAsBoolean));
    }

    static void poll(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > end) {
                fail("waited in vain for " + what
                        + (display == null ? "" : "; see " + screenshot(get(Bench::window), "failure " + what)));
            }
            pause(20);
        }
    }

    static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Of a control's part of the screen, with whatever lies over it. SWT's own copy of the screen goes stale under GTK. */
    static Path screenshot(Control control, String name) {
        Rectangle area = get(() -> control instanceof Shell
                        ? control.getBounds()
                        : display.map(control.getParent(), null, control.getBounds()))
                .intersection(get(display::getBounds));
        Path file = SCREENSHOTS.resolve(name.replaceAll("[^\\w-]+", "-") + ".png");
        assertTrue(succeeds(
                "scrot",
                "--overwrite",
                "--autoselect",
                area.x + "," + area.y + "," + area.width + "," + area.height,
                file.toString()));
        return file;
    }

    static boolean succeeds(String... command) {
        try {
            return new ProcessBuilder(command)
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
