package org.perdure.ui.internal.widgets;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.widgets.Display;

/** Does one task at a time off the display's thread. A task that has not begun gives way to a newer one. */
public final class Worker {
    private final Display display = Display.getCurrent();
    private final AtomicReference<Runnable> pending = new AtomicReference<>();
    private final Job job;
    private final boolean deliversEach;
    private Object newest;

    private Worker(String name, boolean deliversEach) {
        this.deliversEach = deliversEach;
        job = Job.createSystem(name, monitor -> {
            Optional.ofNullable(pending.getAndSet(null)).ifPresent(Runnable::run);
        });
    }

    /** A result that a newer task has overtaken is dropped. */
    public static Worker forAnswers(String name) {
        return new Worker(name, false);
    }

    /** Every result is delivered, as the frames of a movement must be. */
    public static Worker forFrames(String name) {
        return new Worker(name, true);
    }

    /** The result or the fault is given on the display's thread. */
    public <T> void submit(long delayMillis, Supplier<T> task, Consumer<T> done, Consumer<Throwable> failed) {
        Object token = new Object();
        newest = token;
        pending.set(() -> {
            Runnable delivery = attempt(task, done, failed);
            post(display, () -> {
                if (newest == token || deliversEach && newest != null) {
                    newest = newest == token ? null : newest;
                    delivery.run();
                }
            });
        });
        job.sleep();
        job.schedule(delayMillis);
        job.wakeUp(delayMillis);
    }

    private static <T> Runnable attempt(Supplier<T> task, Consumer<T> done, Consumer<Throwable> failed) {
        try {
            T result = task.get();
            return () -> done.accept(result);
        } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
            return () -> failed.accept(fault);
        }
    }

    public boolean isBusy() {
        return newest != null;
    }

    /** Nothing that was submitted is delivered any more. */
    public void drop() {
        newest = null;
        pending.set(null);
    }

    /** From any thread; nothing happens once the workbench has closed. */
    public static void post(Display display, Runnable action) {
        synchronized (Device.class) {
            if (!display.isDisposed()) {
                display.asyncExec(action);
            }
        }
    }
}
