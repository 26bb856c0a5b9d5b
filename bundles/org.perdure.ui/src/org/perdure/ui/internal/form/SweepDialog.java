package org.perdure.ui.internal.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.perdure.io.BadInputException;
import org.perdure.model.Assessment;
import org.perdure.model.Study;
import org.perdure.model.file.StudyResource;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Nodes;
import org.perdure.run.Sweep;
import org.perdure.run.SweepAxis;
import org.perdure.study.form.Field;
import org.perdure.study.form.Field.Kind;
import org.perdure.study.form.Forms;
import org.perdure.ui.internal.study.Services;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.Faults;
import org.perdure.ui.internal.widgets.Widgets;
import org.perdure.ui.internal.widgets.Worker;

/** Asks for the inputs of a sweep and their values, and checks them as they are typed. */
public final class SweepDialog extends Dialog {
    private static final long DELAY_MILLIS = 250;
    private static final String ASSESSMENT = "assessment";
    /** For each axis, the keys of its input and of its values. */
    private static final List<List<String>> AXES =
            List.of(List.of("input", "values"), List.of("second_input", "second_values"));

    private final StudySession session;
    private final Map<String, Slot> slots = new LinkedHashMap<>();
    private final Worker worker = Worker.forAnswers("Checking the sweep");
    private Label account;

    public SweepDialog(Shell parent, StudySession session) {
        super(parent);
        this.session = session;
        List<String> last = session.runs().lastAxes();
        for (int axis = 0; axis < last.size(); axis++) {
            String[] sides = last.get(axis).split("=", 2);
            for (int side = 0; side < sides.length; side++) {
                slots.put(AXES.get(axis).get(side), Slot.holding(new Node.Scalar(sides[side]), this::check));
            }
        }
    }

    /** Unless it is cancelled, it hands on the axes as the command line takes them, and any one assessment. */
    public void ask(BiConsumer<List<String>, List<String>> taker) {
        if (open() == OK) {
            taker.accept(
                    axes(),
                    Stream.of(text(ASSESSMENT)).filter(name -> !name.isEmpty()).toList());
        }
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Sweep");
        Composite area = (Composite) super.createDialogArea(parent);
        Study study = session.document().study();
        List<String> inputs = Forms.numberPaths(study);
        for (Field field : List.of(
                Field.of("input", Kind.UNIT, "choose one, or type any path of the study")
                        .among(inputs),
                Field.of(
                        "values",
                        Kind.TEXT,
                        "a list, as in 1, 2, 5 mm; nine values, as in 1..5 mm:9; or 1..100 mm:3:log"),
                Field.of("second_input", Kind.UNIT, "optional; each of its values has a line in the plots")
                        .among(inputs),
                Field.of("second_values", Kind.TEXT, ""),
                Field.of(ASSESSMENT, Kind.CHOICE, "by default all of them")
                        .among(study.getAssessments().stream()
                                .map(Assessment::getName)
                                .toList()))) {
            new FieldRow(area, session, Typing.title(field.key()), slot(field.key())).refresh(field, List.of());
        }
        account = Widgets.named(Widgets.paragraph(area, ""), "sweep note");
        ((GridData) account.getLayoutData()).heightHint = convertHeightInCharsToPixels(4);
        Widgets.ask(area, 680);
        area.addDisposeListener(event -> worker.drop());
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setText("Run");
        getDialogArea()
                .getDisplay()
                .asyncExec(() -> Optional.ofNullable(getDialogArea()).ifPresent(Control::setFocus));
        check();
    }

    private Slot slot(String key) {
        return slots.computeIfAbsent(key, any -> Slot.holding(null, this::check));
    }

    private String text(String key) {
        Node node = slot(key).get();
        return node == null ? "" : node instanceof Node.Scalar scalar ? scalar.text() : Nodes.inline(node);
    }

    private List<String> axes() {
        return AXES.stream()
                .map(keys -> text(keys.get(0)) + "=" + text(keys.get(1)))
                .filter(axis -> !"=".equals(axis))
                .toList();
    }

    private void check() {
        List<String> axes = axes();
        getButton(OK).setEnabled(false);
        if (axes.isEmpty() || axes.stream().anyMatch(axis -> axis.startsWith("=") || axis.endsWith("="))) {
            worker.drop();
            say("Each input needs its values.", false);
            return;
        }
        Supplier<StudyResource> study = session.document().snapshot();
        worker.submit(
                DELAY_MILLIS,
                () -> account(study.get(), axes.stream().map(SweepAxis::parse).toList()),
                words -> {
                    say(words, false);
                    getButton(OK).setEnabled(true);
                },
                fault -> say(
                        fault instanceof BadInputException bad
                                ? Widgets.sentence(bad.problems().get(0).message())
                                : Faults.words(fault),
                        true));
    }

    private static String account(StudyResource study, List<SweepAxis> axes) {
        Sweep.checkCorners(study, Services.shared().catalogue(), axes);
        return axes.stream()
                .map(axis ->
                        axis.values().size() + " values, from " + axis.values().get(0) + " to "
                                + axis.values().get(axis.values().size() - 1))
                .collect(Collectors.joining(", each with ", "The study is run at ", "."));
    }

    private void say(String words, boolean isFault) {
        Widgets.setText(account, words);
        account.setForeground(isFault ? Widgets.RED : null);
    }
}
