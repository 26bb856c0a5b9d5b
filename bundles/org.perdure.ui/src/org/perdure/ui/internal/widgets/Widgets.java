package org.perdure.ui.internal.widgets;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** The small pieces that every page is made of. */
public final class Widgets {
    /** The key of a control's name among its data. */
    public static final String NAME = "perdure.name";

    public static final Color RED = new Color(0xC0, 0x28, 0x1C);
    public static final Color PALE_RED = new Color(0xFD, 0xE7, 0xE4);
    public static final Color PALE_YELLOW = new Color(0xFF, 0xF4, 0xCE);
    public static final Color GREY = new Color(0x6B, 0x70, 0x76);
    public static final Color BLUE = new Color(0x00, 0x66, 0xA6);
    public static final Color INK = new Color(0x1A, 0x1A, 0x1A);

    /** As a width hint, it lets a control take the room that there is, and ask for none. */
    private static final int NARROW = 40;

    private Widgets() {}

    /** For screen readers. */
    public static <T extends Control> T named(T control, String name) {
        control.setData(NAME, name);
        control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
        return control;
    }

    /** An ampersand would otherwise mark a shortcut. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    public static String sentence(String words) {
        return capitalised(words) + (words.isEmpty() || words.matches("(?s).*[.?!]") ? "" : ".");
    }

    /** A symbol keeps its case: a is not A. */
    public static String capitalised(String words) {
        return words.matches("(?s)\\p{Ll}\\p{Ll}.*|a \\p{L}{3}.*")
                ? Character.toUpperCase(words.charAt(0)) + words.substring(1)
                : words;
    }

    /** A grid that fills the width of its parent's. */
    public static Composite panel(Composite parent, int columns) {
        Composite panel = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 4).applyTo(panel);
        return wide(panel);
    }

    public static <T extends Control> T wide(T control) {
        if (control.getParent().getLayout() instanceof GridLayout) {
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(NARROW, SWT.DEFAULT)
                    .applyTo(control);
        }
        return control;
    }

    /** A dialog takes its size from what its controls ask for, and narrow text would make it tall. */
    public static void ask(Composite area, int width) {
        Stream.of(area.getChildren()).forEach(child -> ((GridData) child.getLayoutData()).widthHint = width);
    }

    public static <T extends Control> T filling(T control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(NARROW, NARROW).applyTo(control);
        return control;
    }

    public static Composite padded(Composite panel, int across, int down) {
        ((GridLayout) panel.getLayout()).marginWidth = across;
        ((GridLayout) panel.getLayout()).marginHeight = down;
        return panel;
    }

    public static <T extends Composite> T onPaper(T panel) {
        panel.setBackground(panel.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        panel.setBackgroundMode(SWT.INHERIT_DEFAULT);
        return panel;
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(literal(text));
        return label;
    }

    public static Label paragraph(Composite parent, String text) {
        Label label = wide(new Label(parent, SWT.WRAP));
        label.setText(literal(text));
        return label;
    }

    public static Label remark(Composite parent, String text) {
        Label label = paragraph(parent, text);
        label.setForeground(GREY);
        label.setFont(font(-1, SWT.NORMAL));
        return label;
    }

    public static Label heading(Composite parent, String text, int larger) {
        Label label = paragraph(parent, text);
        label.setFont(font(larger, SWT.BOLD));
        ((GridData) label.getLayoutData()).verticalIndent = parent.getChildren().length > 1 ? 8 : 0;
        return label;
    }

    /** The system's font, larger by some points. */
    public static Font font(int larger, int style) {
        String key = "perdure.font." + larger + "." + style;
        if (!JFaceResources.getFontRegistry().hasValueFor(key)) {
            JFaceResources.getFontRegistry()
                    .put(
                            key,
                            FontDescriptor.createFrom(Display.getCurrent().getSystemFont())
                                    .increaseHeight(larger)
                                    .setStyle(style)
                                    .getFontData());
        }
        return JFaceResources.getFont(key);
    }

    public static Hyperlink link(Composite parent, String text, Runnable action) {
        Hyperlink link = new Hyperlink(parent, SWT.WRAP);
        link.setText(literal(text));
        link.setForeground(BLUE);
        link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> action.run()));
        link.addListener(SWT.MouseEnter, event -> link.setUnderlined(true));
        link.addListener(SWT.MouseExit, event -> link.setUnderlined(false));
        return named(link, text);
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = named(new Button(parent, SWT.PUSH), text);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static ToolItem tool(ToolBar bar, Icon icon, String tip, Runnable action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(icon.image());
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    public static Combo combo(Composite parent, int style, String name) {
        Combo combo = named(wide(new Combo(parent, style)), name);
        // Under GTK a list that inherits its background is black.
        combo.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));

        // Scrolling past it must not change an input.
        combo.addListener(SWT.MouseWheel, event -> {
            event.doit = false;
            Scroller.about(combo)
                    .ifPresent(form -> form.setOrigin(
                            form.getOrigin().x,
                            form.getOrigin().y
                                    - event.count * form.getVerticalBar().getIncrement()));
        });
        return combo;
    }

    /** Leaves an open list alone if nothing has changed. */
    public static void offer(Combo combo, List<String> items, int chosen) {
        if (!List.of(combo.getItems()).equals(items)) {
            combo.setItems(items.toArray(String[]::new));
        }
        if (combo.getSelectionIndex() != chosen) {
            combo.select(chosen);
        }
    }

    /** A hidden control takes no room in its grid. */
    public static void show(Control control, boolean shown) {
        if (control.getLayoutData() == null) {
            control.setLayoutData(new GridData());
        }
        if (((GridData) control.getLayoutData()).exclude == shown) {
            ((GridData) control.getLayoutData()).exclude = !shown;
            control.setVisible(shown);
            control.requestLayout();
        }
    }

    public static void setText(Label label, String text) {
        if (!label.getText().equals(literal(text))) {
            label.setText(literal(text));
            label.requestLayout();
        }
    }

    public static void clear(Composite panel) {
        Stream.of(panel.getChildren()).forEach(Control::dispose);
    }

    /** A menu below a control, which is filled each time. */
    public static void dropDown(Control anchor, Consumer<MenuManager> filler) {
        MenuManager manager = new MenuManager();
        filler.accept(manager);
        Menu menu = manager.createContextMenu(anchor);
        anchor.addDisposeListener(event -> manager.dispose());
        menu.setLocation(anchor.toDisplay(0, anchor.getSize().y));
        menu.setVisible(true);
    }

    public static Action action(String text, Runnable work) {
        return new Action(text) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    public static void copy(Display display, String text) {
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(display);
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
