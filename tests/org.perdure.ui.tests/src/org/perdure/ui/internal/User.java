package org.perdure.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.perdure.ui.internal.editor.StudyEditor;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.Choosers;
import org.perdure.ui.internal.widgets.PictureCanvas;
import org.perdure.ui.internal.widgets.Widgets;

/** What a user does and sees, through the widgets alone. They are found by their accessible names. */
final class User {
    private User() {}

    /** The visible controls within one. */
    static Stream<Control> within(Control control) {
        return !control.getVisible()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(control),
                        control instanceof Composite parent
                                ? Stream.of(parent.getChildren()).flatMap(User::within)
                                : Stream.empty());
    }

    /** On the display's thread. A button that has no name goes by its text. */
    static <T extends Control> Optional<T> seen(Class<T> type, String name) {
        return within(Bench.top())
                .filter(control -> type.isInstance(control)
                        && (name.equals(control.getData(Widgets.NAME))
                                || name.isEmpty()
                                || control instanceof Button button
                                        && name.equals(button.getText().replace("&", ""))))
                .map(type::cast)
                .findFirst();
    }

    static <T extends Control> T find(Class<T> type, String name) {
        Bench.await(
                "the control " + name,
                () -> seen(type, name).filter(Control::isEnabled).isPresent());
        return Bench.get(() -> seen(type, name).orElseThrow());
    }

    /** On the display's thread; empty if it is not shown. */
    static String label(String name) {
        return seen(Label.class, name).map(Label::getText).orElse("");
    }

    static void read(String name, String expected) {
        Bench.await(name + " to say " + expected, () -> label(name).contains(expected));
    }

    /** An empty name is a dialog's one field. */
    static void type(String name, String text) {
        Text field = find(Text.class, name);
        Bench.run(() -> {
            field.setFocus();
            field.setText(text);
        });
    }

    /** The first item that begins so. */
    static void choose(String name, String start) {
        Combo combo = find(Combo.class, name);
        Bench.await(start + " in " + name, () -> Stream.of(combo.getItems()).anyMatch(item -> item.startsWith(start)));
        Bench.run(() -> {
            combo.select(combo.indexOf(Stream.of(combo.getItems())
                    .filter(item -> item.startsWith(start))
                    .findFirst()
                    .orElseThrow()));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    static void press(String name) {
        Button button = find(Button.class, name);
        Bench.run(() -> {
            button.setSelection(!button.getSelection());
            button.notifyListeners(SWT.Selection, new Event());
        });
    }

    static void follow(String name) {
        Hyperlink link = find(Hyperlink.class, name);
        Event enter = new Event();
        enter.character = SWT.CR;
        Bench.run(() -> link.notifyListeners(SWT.KeyDown, enter));
    }

    static void tool(String bar, int index) {
        ToolBar found = find(ToolBar.class, bar);
        Bench.run(() -> found.getItem(index).notifyListeners(SWT.Selection, new Event()));
    }

    static void tab(String name, int index) {
        TabFolder tabs = find(TabFolder.class, name);
        Bench.run(() -> tabs.setSelection(index));
    }

    /** Forms, Source or Map. */
    static void page(String title) {
        Bench.run(() -> within(Bench.window())
                .filter(CTabFolder.class::isInstance)
                .flatMap(folder -> Stream.of(((CTabFolder) folder).getItems()))
                .filter(item -> item.getText().equals(title))
                .forEach(item -> {
                    item.getParent().setSelection(item);
                    item.getParent().notifyListeners(SWT.Selection, eventOn(item));
                }));
    }

    /** The first of that name in the tree. */
    static void part(String name) {
        Tree tree = find(Tree.class, "parts");
        Bench.run(() -> {
            TreeItem item = items(tree.getItems())
                    .filter(each -> each.getText().equals(name))
                    .findFirst()
                    .orElseThrow();
            tree.setSelection(item);
            tree.notifyListeners(SWT.Selection, eventOn(item));
        });
    }

    private static Stream<TreeItem> items(TreeItem[] items) {
        return Stream.of(items).flatMap(item -> Stream.concat(Stream.of(item), items(item.getItems())));
    }

    static Event eventOn(Widget item) {
        Event event = new Event();
        event.item = item;
        return event;
    }

    static void menu(String... path) {
        Bench.await(
                "the menu " + List.of(path),
                () -> item(Bench.window().getMenuBar(), List.of(path)).isEnabled());
        Bench.run(() -> item(Bench.window().getMenuBar(), List.of(path)).notifyListeners(SWT.Selection, new Event()));
    }

    private static MenuItem item(Menu menu, List<String> path) {
        menu.notifyListeners(SWT.Show, new Event());
        MenuItem item = Stream.of(menu.getItems())
                .filter(each -> each.getText().replaceAll("[&…]|\t.*", "").equals(path.get(0)))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no menu item " + path));
        return path.size() == 1 ? item : item(item.getMenu(), path.subList(1, path.size()));
    }

    /** Follows a link that drops a menu down, and picks from that. */
    static void pick(String link, String... path) {
        AtomicReference<Menu> shown = new AtomicReference<>();
        Listener catcher = event -> shown.compareAndSet(null, event.widget instanceof Menu menu ? menu : null);
        Bench.run(() -> Display.getCurrent().addFilter(SWT.Show, catcher));
        follow(link);
        Bench.poll("the menu of " + link, () -> shown.get() != null);
        Bench.run(() -> {
            Display.getCurrent().removeFilter(SWT.Show, catcher);
            MenuItem item = item(shown.get(), List.of(path));
            shown.get().setVisible(false);
            item.notifyListeners(SWT.Selection, new Event());
        });
    }

    static void mouse(Control control, int type, Point at, int count) {
        Event event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.button = 1;
        event.count = count;
        Bench.run(() -> control.notifyListeners(type, event));
    }

    static void drag(Control control, Point from, Point to) {
        mouse(control, SWT.MouseDown, from, 1);
        mouse(control, SWT.MouseMove, to, 0);
        mouse(control, SWT.MouseUp, to, 1);
    }

    static <F> F drawn(PictureCanvas<F> canvas) {
        Bench.await("a picture", () -> !canvas.isDrawing() && canvas.frame().isPresent());
        return Bench.get(() -> canvas.frame().orElseThrow());
    }

    static void open(Path study) {
        Choosers.answerNextWith(study);
        menu("File", "Open");
        Bench.await(
                "the editor",
                () -> Bench.page().getActiveEditor() instanceof StudyEditor editor
                        && editor.session().document().file().equals(study));
        awaitCheck();
    }

    static StudySession session() {
        return Bench.get(() -> ((StudyEditor) Bench.page().getActiveEditor()).session());
    }

    static void awaitCheck() {
        Bench.await("the check", () -> !session().check().isBusy());
    }

    /** What the source tab shows. */
    static String source() {
        page("Source");
        String text = Bench.get(find(StyledText.class, "source")::getText);
        page("Forms");
        return text;
    }

    static void add(String kind, String name) {
        menu("Study", "Add", kind);
        Bench.await("the dialog", () -> Bench.top() != Bench.window());
        type("", name);
        press("OK");
    }

    /** The parameters are keys and values in turn. */
    static void distribution(String field, String family, String... parameters) {
        tool(field, 0);
        choose("family", family);
        for (int k = 0; k < parameters.length; k += 2) {
            type(parameters[k], parameters[k + 1]);
        }
        read("density note", "90 % lie between");
        press("OK");
    }

    static void runStudy() {
        awaitCheck();
        menu("Study", "Run");
        awaitResult();
    }

    static void awaitResult() {
        Bench.await("the run", () -> !session().runs().isRunning());
        assertEquals(
                Optional.empty(),
                Bench.get(() -> session().runs().shown().orElseThrow().fault()));
    }

    static Path export(String item, Path file) {
        Choosers.answerNextWith(file);
        menu("File", "Export", item);
        Bench.poll(file.toString(), () -> Files.exists(file));
        return file;
    }
}
