package org.perdure.ui.internal.editor;

import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.VerifyEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.perdure.io.Problem;
import org.perdure.model.file.StudyText;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.Widgets;

/** The study's file as text. It has no history of its own: its edits are commands like those of the forms. */
final class SourcePage {
    private static final Pattern TOKEN = Pattern.compile(
            "(?<quoted>\"[^\"]*+\"|(?<!\\w)'[^']*+')|(?<comment>(?<!\\S)#.*)|(?<key>(?<![\\w./-])[\\w./-]++(?=:(?:\\s|$)))");
    private static final Color COMMENT = new Color(0x4F, 0x7D, 0x5B);
    private static final int LONGEST_COLOURED = 2000;

    private final StudySession session;
    private final SourceViewer viewer;
    private final StyledText widget;
    private final Composite panel;
    private final Composite finder;
    private final Text sought;
    private Set<Integer> faulty = Set.of();
    private boolean filling;

    SourcePage(Composite parent, StudySession session) {
        this.session = session;
        panel = Widgets.panel(parent, 1);
        finder = Widgets.padded(Widgets.panel(panel, 3), 6, 2);
        Widgets.label(finder, "Find");
        sought = Widgets.named(Widgets.wide(new Text(finder, SWT.BORDER)), "find");
        Widgets.button(finder, "Next", () -> findFrom(false));
        Widgets.show(finder, false);
        CompositeRuler ruler = new CompositeRuler();
        LineNumberRulerColumn numbers = new LineNumberRulerColumn();
        numbers.setForeground(Widgets.GREY);
        ruler.addDecorator(0, numbers);
        viewer = new SourceViewer(panel, ruler, SWT.H_SCROLL | SWT.V_SCROLL);
        Widgets.filling(viewer.getControl());
        viewer.setDocument(new Document(session.document().text().text()));
        widget = Widgets.named(viewer.getTextWidget(), "source");
        widget.setFont(JFaceResources.getTextFont());
        numbers.setFont(widget.getFont());
        widget.setMargins(8, 0, 0, 0);
        widget.addLineStyleListener(SourcePage::colour);
        widget.addLineBackgroundListener(event -> event.lineBackground =
                faulty.contains(widget.getLineAtOffset(event.lineOffset) + 1) ? Widgets.PALE_RED : null);
        widget.addVerifyKeyListener(this::indent);
        widget.addModifyListener(event -> {
            if (!filling) {
                session.document().type("Typing", null, old -> StudyText.of(typed()));
            }
        });
        sought.addModifyListener(event -> findFrom(true));
        sought.addListener(SWT.DefaultSelection, event -> findFrom(false));
        sought.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                Widgets.show(finder, false);
                widget.setFocus();
            }
        });
    }

    private String typed() {
        return viewer.getDocument().get().replace("\r\n", "\n").replace('\r', '\n');
    }

    private static void colour(LineStyleEvent event) {
        event.styles = TOKEN.matcher(event.lineText.length() > LONGEST_COLOURED ? "" : event.lineText)
                .results()
                .filter(token -> token.group(1) == null)
                .map(token -> new StyleRange(
                        event.lineOffset + token.start(),
                        token.end() - token.start(),
                        token.group(2) == null ? Widgets.BLUE : COMMENT,
                        null))
                .toArray(StyleRange[]::new);
    }

    /** YAML allows no tab, and a new line nearly always has the indentation of the one before. */
    private void indent(VerifyEvent event) {
        if (event.stateMask == 0 && (event.character == SWT.TAB || event.character == SWT.CR)) {
            int start = widget.getSelection().x;
            String insert = event.character == SWT.TAB
                    ? "  "
                    : "\n" + widget.getLine(widget.getLineAtOffset(start)).replaceFirst("[^ ].*", "");
            event.doit = false;
            widget.insert(insert);
            widget.setSelection(start + insert.length());
        }
    }

    Control control() {
        return panel;
    }

    /** Only the part that differs is replaced, so that the view stays where it is. */
    void refresh() {
        String wanted = session.document().text().text();
        String present = viewer.getDocument().get();
        if (!wanted.equals(typed())) {
            int head = Math.max(Arrays.mismatch(present.toCharArray(), wanted.toCharArray()), 0);
            int tail = 0;
            while (tail < Math.min(present.length(), wanted.length()) - head
                    && present.charAt(present.length() - 1 - tail) == wanted.charAt(wanted.length() - 1 - tail)) {
                tail++;
            }
            filling = true;
            if (present.contains("\r")) {
                viewer.getDocument().set(wanted);
            } else {
                widget.replaceTextRange(
                        head, present.length() - head - tail, wanted.substring(head, wanted.length() - tail));
            }
            widget.setSelection(wanted.length() - tail);
            filling = false;
        }
        String file = session.document().file().toString();
        faulty = session.check().problems().stream()
                .filter(problem -> problem.file().equals(file))
                .map(Problem::line)
                .collect(Collectors.toSet());
        widget.redraw();
    }

    /** From 1. */
    void showLine(int line) {
        widget.setSelection(widget.getOffsetAtLine(Math.min(Math.max(line, 1), widget.getLineCount()) - 1));
        widget.setFocus();
    }

    void find() {
        Widgets.show(finder, true);
        sought.selectAll();
        sought.setFocus();
    }

    private void findFrom(boolean here) {
        Matcher matcher = Pattern.compile(
                        sought.getText(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(widget.getText());
        boolean found = matcher.find(here ? widget.getSelection().x : widget.getSelection().y) || matcher.find(0);
        sought.setForeground(found ? null : Widgets.RED);
        if (found) {
            widget.setSelection(matcher.start(), matcher.end());
        }
    }
}
