package org.perdure.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.perdure.io.KeyPath;
import org.perdure.model.file.StudyText;
import org.perdure.ui.internal.form.PartForm;
import org.perdure.ui.internal.study.Section;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.Icon;
import org.perdure.ui.internal.widgets.Scroller;
import org.perdure.ui.internal.widgets.Widgets;

/** The tree of a study's parts, beside the form of the chosen one. */
final class FormsPage {
    private final StudySession session;
    private final SashForm sash;
    private final StudyTree tree;
    private final Scroller scroller;
    private final PartCommands commands;
    private final List<ToolItem> partTools;
    private final Runnable showSource;
    private PartForm form;
    private Object shown;

    FormsPage(Composite parent, StudySession session, Runnable selected, Runnable showSource) {
        this.session = session;
        this.showSource = showSource;
        sash = new SashForm(parent, SWT.HORIZONTAL);
        Composite left = Widgets.onPaper(Widgets.panel(sash, 1));
        ToolBar bar = Widgets.named(new ToolBar(left, SWT.FLAT | SWT.RIGHT), "part tools");
        tree = new StudyTree(left, session, () -> {
            showForm();
            selected.run();
        });
        scroller = new Scroller(sash);
        sash.setWeights(27, 73);
        commands = new PartCommands(parent.getShell(), session, tree::selection, this::reveal);
        Widgets.tool(bar, Icon.ADD, "Add a part", () -> Widgets.dropDown(bar, commands::offerAdding))
                .setText("Add");
        partTools = List.of(
                Widgets.tool(bar, Icon.DUPLICATE, "Duplicate", commands::duplicate),
                Widgets.tool(bar, Icon.RENAME, "Rename", commands::rename),
                Widgets.tool(bar, Icon.DELETE, "Delete", commands::delete));
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fillMenu);
        tree.control().setMenu(menu.createContextMenu(tree.control()));
        tree.control().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                commands.delete();
            } else if (event.keyCode == SWT.F2) {
                commands.rename();
            } else if (event.keyCode == 'd' && event.stateMask == SWT.MOD1) {
                commands.duplicate();
            }
        });
    }

    private void fillMenu(IMenuManager menu) {
        MenuManager adding = new MenuManager("&Add");
        commands.offerAdding(adding);
        menu.add(adding);
        if (commands.hasPart()) {
            menu.add(Widgets.action("D&uplicate\tCtrl+D", commands::duplicate));
            menu.add(Widgets.action("&Rename…\tF2", commands::rename));
            menu.add(Widgets.action("&Delete\tDel", commands::delete));
        }
    }

    Control control() {
        return sash;
    }

    PartCommands commands() {
        return commands;
    }

    KeyPath selection() {
        return tree.selection();
    }

    void refresh() {
        if (session.document().text().fault().isEmpty()) {
            tree.refresh();
        }
        showForm();
    }

    /** Shows the part that holds a path, with the cursor in its field. */
    void reveal(KeyPath place) {
        refresh();
        tree.select(
                place.steps().size() == 1 && Section.of(place).isPresent()
                        ? place
                        : Section.ownerOf(session.document().study(), place));
        if (form != null) {
            form.reveal(place);
        }
    }

    private void showForm() {
        StudyText text = session.document().text();
        KeyPath path = tree.selection();
        boolean isPart = text.fault().isEmpty()
                && Section.partAt(session.document().study(), path).isPresent();
        Object wanted = List.of(text.fault(), path, isPart);
        tree.control().setEnabled(text.fault().isEmpty());
        partTools.forEach(tool -> tool.setEnabled(commands.hasPart()));
        if (wanted.equals(shown)) {
            Optional.ofNullable(form).ifPresent(PartForm::refresh);
            return;
        }
        shown = wanted;
        form = null;
        Composite body = scroller.body();
        Widgets.clear(body);
        scroller.setOrigin(0, 0);
        if (isPart) {
            form = new PartForm(body, session, path);
        } else if (text.fault().isPresent()) {
            Widgets.heading(body, "The source must be mended first", 3);
            Widgets.paragraph(
                    body,
                    "Line " + text.fault().get().line() + ": "
                            + text.fault().get().message() + ". The study can still be saved as it is.");
            Widgets.link(body, "Go to the source", showSource);
        } else {
            Section.of(path).ifPresent(section -> {
                Widgets.heading(body, Widgets.capitalised(section.key()), 3);
                Widgets.paragraph(body, section.purpose());
                Widgets.button(
                        body,
                        "Add " + Widgets.capitalised(section.singular()) + "…",
                        () -> body.getDisplay().asyncExec(() -> commands.add(section)));
            });
        }
        scroller.reflow();
    }
}
