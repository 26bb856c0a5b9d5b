package org.perdure.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.perdure.model.Assessment;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.ui.internal.editor.ProblemsView;
import org.perdure.ui.internal.editor.StudyEditor;
import org.perdure.ui.internal.form.HistoryImport;
import org.perdure.ui.internal.form.ResultsImport;
import org.perdure.ui.internal.form.TestsImport;
import org.perdure.ui.internal.results.Exports;
import org.perdure.ui.internal.results.ResultsView;
import org.perdure.ui.internal.study.RecentFiles;
import org.perdure.ui.internal.study.Section;
import org.perdure.ui.internal.widgets.Icon;
import org.perdure.ui.internal.widgets.Widgets;

/** The menus and the tool bar. The keys are bound in plugin.xml, to the commands that are named here. */
final class Menus extends ActionBarAdvisor {
    private static final String OURS = "org.perdure.ui.";

    private final Studies studies;
    private final MenuManager file = new MenuManager("&File", "file");
    private final MenuManager edit = new MenuManager("&Edit", "edit");
    private final MenuManager study = new MenuManager("&Study", "study");
    private final MenuManager views = new MenuManager("&Window", "window");
    private final MenuManager help = new MenuManager("&Help", "help");
    private final ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    private StudyActions actions;

    Menus(IActionBarConfigurer configurer, Studies studies) {
        super(configurer);
        this.studies = studies;
    }

    @Override
    protected void makeActions(IWorkbenchWindow window) {
        actions = new StudyActions(window);
        fillFile(window);
        fillEdit(window);
        fillStudy();
        views.add(Widgets.action("&Results", () -> actions.show(ResultsView.ID)));
        views.add(Widgets.action("&Problems", () -> actions.show(ProblemsView.ID)));
        views.add(Widgets.action("Reset &Layout", () -> window.getActivePage().resetPerspective()));
        help.add(Widgets.action("&Welcome", studies::welcome));
        help.add(bound(
                "mechanisms",
                Widgets.action(
                        "&Mechanisms", () -> new MechanismsDialog(window.getShell(), mechanismInUse(window)).open())));
        help.add(Widgets.action("&About Perdure", () -> new AboutDialog(window.getShell()).open()));
    }

    /** That of the chosen assessment, or else of the study's first. */
    private static Optional<String> mechanismInUse(IWorkbenchWindow window) {
        if (!(window.getActivePage().getActiveEditor() instanceof StudyEditor editor)) {
            return Optional.empty();
        }
        return editor.session().document().study().getAssessments().stream()
                .filter(each -> editor.chosenAssessment()
                        .map(name -> name.equals(each.getName()))
                        .orElse(true))
                .findFirst()
                .map(Assessment::getMechanism);
    }

    private void fillFile(IWorkbenchWindow window) {
        file.add(tool(
                Icon.NEW, false, bound("new", Widgets.action("&New Study…", () -> studies.create(Question.CRACK)))));
        file.add(tool(Icon.OPEN, false, bound("open", Widgets.action("&Open…", studies::choose))));
        MenuManager recent = new MenuManager("Open &Recent", "recent");
        recent.add(new CompoundContributionItem() {
            @Override
            protected IContributionItem[] getContributionItems() {
                // A last @ ends the text, so that one within a name is no shortcut.
                return RecentFiles.all().stream()
                        .map(path -> new ActionContributionItem(
                                Widgets.action(Widgets.literal(path.toString()) + "@", () -> studies.open(path))))
                        .toArray(IContributionItem[]::new);
            }
        });
        file.add(recent);
        file.add(standard(ActionFactory.CLOSE, window));
        file.add(new Separator());
        file.add(tool(
                Icon.SAVE,
                false,
                bound(
                        "save",
                        actions.of("&Save", editor -> true, editor -> editor.doSave(new NullProgressMonitor())))));
        file.add(bound("saveAs", actions.of("Save &As…", editor -> true, StudyEditor::doSaveAs)));
        file.add(new Separator());
        MenuManager imports = new MenuManager("&Import", "import");
        imports.add(actions.importing("&Finite-Element Results…", ResultsImport::run));
        imports.add(actions.importing("&Load History…", HistoryImport::run));
        imports.add(actions.importing("&Test Data…", TestsImport::run));
        file.add(imports);
        MenuManager exports = new MenuManager("&Export", "export");
        exports.add(tool(Icon.EXPORT, false, bound("report", actions.exporting("&Report…", Exports::report))));
        exports.add(actions.exporting("&Plots, Tables and Maps…", Exports::files));
        exports.add(actions.exporting("&JSON…", Exports::json));
        file.add(exports);
        file.add(new Separator());
        file.add(standard(ActionFactory.QUIT, window));
    }

    private void fillEdit(IWorkbenchWindow window) {
        tools.add(new Separator());
        edit.add(tool(
                Icon.UNDO,
                false,
                bound(
                        "undo",
                        actions.of(
                                "&Undo",
                                editor -> editor.getEditingDomain()
                                        .getCommandStack()
                                        .canUndo(),
                                editor -> editor.step(true)))));
        edit.add(tool(
                Icon.REDO,
                false,
                bound(
                        "redo",
                        actions.of(
                                "&Redo",
                                editor -> editor.getEditingDomain()
                                        .getCommandStack()
                                        .canRedo(),
                                editor -> editor.step(false)))));
        edit.add(new Separator());
        Stream.of(ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.SELECT_ALL)
                .forEach(each -> edit.add(standard(each, window)));
        edit.add(bound("find", actions.of("&Find in Source…", editor -> true, StudyEditor::find)));
        edit.add(new Separator());
        Predicate<StudyEditor> hasPart =
                editor -> editor.showsForms() && editor.parts().hasPart();
        edit.add(actions.of("Dupl&icate Part", hasPart, editor -> editor.parts().duplicate()));
        edit.add(actions.of("Re&name Part…", hasPart, editor -> editor.parts().rename()));
        edit.add(actions.of("&Delete Part", hasPart, editor -> editor.parts().delete()));
    }

    private void fillStudy() {
        MenuManager adding = new MenuManager("&Add", "add");
        for (Section section : Section.values()) {
            Action add = actions.of(
                    Widgets.capitalised(section.singular()) + "…",
                    editor -> editor.parts().canAdd(section),
                    editor -> editor.parts().add(section));
            add.setImageDescriptor(section.icon().descriptor());
            adding.add(add);
        }
        study.add(adding);
        study.add(new Separator());
        tools.add(new Separator());
        study.add(tool(Icon.RUN, true, bound("run", actions.running("&Run", editor -> Optional.of(List.of())))));
        study.add(bound(
                "runOne",
                actions.running(
                        "Run the Chosen A&ssessment",
                        editor -> editor.chosenAssessment().map(List::of))));
        study.add(actions.sweeping("S&weep…"));
        study.add(tool(
                Icon.STOP,
                true,
                bound(
                        "cancel",
                        actions.of(
                                "&Cancel",
                                editor -> editor.session().runs().isRunning(),
                                editor -> editor.session().runs().cancel()))));
        study.add(new Separator());
        tools.add(new Separator());
        MenuManager units = new MenuManager("&Units of the Results", "units");
        for (UnitSystem system : UnitSystem.values()) {
            Action action = actions.units(system);
            units.add(action);
            tools.add(action);
        }
        study.add(units);
    }

    private IAction standard(ActionFactory factory, IWorkbenchWindow window) {
        IAction action = factory.create(window);
        action.setImageDescriptor(null);
        register(action);
        return action;
    }

    private Action bound(String command, Action action) {
        action.setId(OURS + command);
        action.setActionDefinitionId(OURS + command);
        register(action);
        return action;
    }

    private Action tool(Icon icon, boolean withText, Action action) {
        action.setImageDescriptor(icon.descriptor());
        action.setToolTipText(action.getText().replaceAll("[&…]", ""));
        ActionContributionItem item = new ActionContributionItem(action);
        item.setMode(withText ? ActionContributionItem.MODE_FORCE_TEXT : 0);
        tools.add(item);
        return action;
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        Stream.of(file, edit, study, views, help).forEach(bar::add);
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        bar.add(new ToolBarContributionItem(tools, OURS + "tools"));
    }
}
