package org.perdure.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.perdure.study.catalogue.Plugins;
import org.perdure.ui.internal.widgets.Faults;
import org.perdure.ui.internal.widgets.Widgets;

/** Sets the window up, and opens what it starts with. */
final class Advisor extends WorkbenchAdvisor {
    private static final int MOST_WIDTH = 1720;
    private static final int MOST_HEIGHT = 1020;

    private final List<Path> first;
    private final Path examples;
    private Studies studies;
    private boolean showsFault;

    Advisor(List<Path> first, Path examples) {
        this.first = first;
        this.examples = examples;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(false);
        studies = new Studies(examples);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new WorkbenchWindowAdvisor(window) {
            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                window.setInitialSize(
                        new Point(Math.min(screen.width, MOST_WIDTH), Math.min(screen.height, MOST_HEIGHT)));
                window.setTitle("Perdure");
                window.setShowCoolBar(true);
                window.setShowStatusLine(true);
                window.setShowPerspectiveBar(false);
            }

            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new Menus(bars, studies);
            }
        };
    }

    @Override
    public void postStartup() {
        studies.recover();
        first.forEach(studies::open);
        studies.fillEmptyWindow();
        if (!Plugins.faults().isEmpty()) {
            MessageDialog.openWarning(
                    studies.shell(),
                    "Plug-ins",
                    Widgets.literal(
                            Plugins.faults().stream().map(Widgets::sentence).collect(Collectors.joining("\n\n"))));
        }
    }

    @Override
    public boolean preShutdown() {
        return studies.closeAll();
    }

    @Override
    public void postShutdown() {
        studies.close();
    }

    /** The workbench goes on, so that the studies can be saved. */
    @Override
    public void eventLoopException(Throwable fault) {
        String words = Faults.words(fault);
        if (!showsFault) {
            showsFault = true;
            MessageDialog.openError(Display.getCurrent().getActiveShell(), "Perdure", Widgets.literal(words));
            showsFault = false;
        }
    }
}
