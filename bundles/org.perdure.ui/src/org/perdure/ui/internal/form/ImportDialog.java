package org.perdure.ui.internal.form;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;
import org.perdure.io.Problem;
import org.perdure.io.TextFile;
import org.perdure.io.table.TableSource;
import org.perdure.model.ModelPackage;
import org.perdure.model.file.StudyText;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Nodes;
import org.perdure.numerics.units.Figures;
import org.perdure.report.picture.Chart;
import org.perdure.report.picture.ContourMap;
import org.perdure.report.picture.Picture;
import org.perdure.study.form.Field;
import org.perdure.study.form.ModelFields;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.ChartCanvas;
import org.perdure.ui.internal.widgets.Faults;
import org.perdure.ui.internal.widgets.MapCanvas;
import org.perdure.ui.internal.widgets.Notice;
import org.perdure.ui.internal.widgets.Scroller;
import org.perdure.ui.internal.widgets.Widgets;
import org.perdure.ui.internal.widgets.Worker;

/** Options on the left, and on the right what the file gives with them. Only what has been read without a fault can be imported. */
abstract class ImportDialog extends Dialog {
    static final String FILE = "file";

    static final List<Field> TABLE_OPTIONS = ModelFields.of(ModelPackage.Literals.TABLE_DIALECT);

    private static final long DELAY_MILLIS = 250;
    private static final int FIRST_LINES = 12;

    final StudySession session;

    private final String title;
    private final Map<String, Slot> slots = new LinkedHashMap<>();
    private final Map<String, FieldRow> rows = new HashMap<>();
    private final Worker worker = Worker.forAnswers("Reading");
    private final StackLayout stack = new StackLayout();
    private Scroller options;
    private ChartCanvas chart;
    private MapCanvas map;
    private Label refusal;
    private Notice remarks;
    private Text account;
    private Preview preview = new Preview();
    private boolean isReading;
    private boolean importsOnceRead;

    /** What was read. It is filled off the display's thread, as far as the reading gets. */
    static final class Preview {
        final List<String> paragraphs = new ArrayList<>();
        final List<String> remarks = new ArrayList<>();
        List<String> choices = List.of();
        Picture picture;
        Node result;
        String fault = "";
    }

    ImportDialog(Shell parent, StudySession session, String title) {
        super(parent);
        this.session = session;
        this.title = title;
    }

    /** The choices are those that the last reading found. */
    abstract List<Field> fields(List<String> choices);

    /** Runs off the display's thread, with the options as they were. */
    abstract void read(Path file, Node.Mapping given, StudyText study, Preview into);

    Slot slot(String key) {
        return slots.computeIfAbsent(key, any -> Slot.holding(null, this::changed));
    }

    void preset(Node values) {
        if (values instanceof Node.Mapping mapping) {
            mapping.entries().forEach(entry -> preset(entry.name().toLowerCase(Locale.ROOT), entry.value()));
        }
    }

    void preset(String key, Node value) {
        slots.put(key, Slot.holding(value, this::changed));
    }

    Node.Mapping given() {
        return new Node.Mapping(slots.entrySet().stream()
                .filter(each -> each.getValue().get() != null)
                .map(each -> new Node.Entry(each.getKey(), each.getValue().get()))
                .toList());
    }

    static Optional<String> text(Node.Mapping given, String key) {
        return given.find(key).map(entry -> textOf(entry.value()));
    }

    static TableSource table(Path file, Node.Mapping given) {
        return TableSource.of(
                file,
                key -> given.find(key)
                        .map(entry -> entry.value() instanceof Node.Items several
                                ? several.items().stream()
                                        .map(ImportDialog::textOf)
                                        .collect(Collectors.joining(";"))
                                : textOf(entry.value())));
    }

    private static String textOf(Node node) {
        return node instanceof Node.Scalar scalar ? scalar.text() : Nodes.inline(node);
    }

    /** Empty if it is cancelled. */
    Optional<Node> ask() {
        return open() == OK ? Optional.of(preview.result) : Optional.empty();
    }

    /** What was typed last, in a cell too, is read first. */
    @Override
    protected void okPressed() {
        session.settling().fire();
        importsOnceRead = isReading;
        if (!isReading && getButton(OK).isEnabled()) {
            super.okPressed();
        }
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite area = (Composite) super.createDialogArea(parent);
        SashForm sash = new SashForm(area, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1180, 560).applyTo(sash);
        options = new Scroller(sash);
        Composite right = Widgets.panel(sash, 1);
        sash.setWeights(38, 62);
        sash.setSashWidth(8);
        refusal = Widgets.named(Widgets.paragraph(right, ""), "refusal");
        refusal.setForeground(Widgets.RED);
        remarks = new Notice(right, "remarks");
        Composite pictures = Widgets.filling(new Composite(right, SWT.NONE));
        pictures.setLayout(stack);
        chart = new ChartCanvas(pictures, "preview chart");
        map = new MapCanvas(pictures, "preview map");
        account = Widgets.named(
                Widgets.wide(new Text(right, SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL)),
                "account");
        account.setFont(JFaceResources.getTextFont());
        ((GridData) account.getLayoutData()).heightHint = 150;
        area.addDisposeListener(event -> worker.drop());
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setText("Import");
        changed();
    }

    private void changed() {
        Node.Mapping given = given();
        isReading = text(given, FILE).isPresent();
        importsOnceRead = false;
        getButton(OK).setEnabled(isReading);
        StudyText study = session.document().text();
        Path folder = session.document().folder();
        showOptions();
        if (!isReading) {
            worker.drop();
            show(new Preview(), "Choose a file.");
            return;
        }
        show(preview, "Reading…");
        worker.submit(
                DELAY_MILLIS,
                () -> {
                    Preview made = new Preview();
                    try {
                        read(folder.resolve(text(given, FILE).orElseThrow()), given, study, made);
                    } catch (BadInputException bad) {
                        made.fault =
                                bad.problems().stream().map(ImportDialog::words).collect(Collectors.joining("\n"));
                    }
                    return made;
                },
                this::accept,
                fault -> {
                    Preview none = new Preview();
                    none.fault = Faults.words(fault);
                    accept(none);
                });
    }

    /** An option of the command line is a field here. */
    private static String words(Problem problem) {
        boolean isPlaced = problem.file().isEmpty() || !problem.path().steps().isEmpty();
        return (isPlaced ? Widgets.sentence(problem.brief()) : problem.toString())
                .replaceAll("\\('[^']*'(?: in a study)?, or --([\\w-]+)\\)", "(in the field '$1')")
                .replaceAll("(?<![\\w-])--(?=[a-z])", "")
                .replaceAll("/[^\\s:]*/(?=[^\\s/]+:)", "");
    }

    private void accept(Preview made) {
        // A click made during the reading does not count for a remark that the user has not seen.
        importsOnceRead &= preview.remarks.containsAll(made.remarks);
        preview = made;
        showOptions();
        show(made, "There is nothing to draw.");
        getButton(OK).setEnabled(made.result != null && made.fault.isEmpty());
        isReading = false;
        if (importsOnceRead) {
            okPressed();
        }
    }

    private void show(Preview made, String otherwise) {
        Widgets.setText(refusal, made.fault);
        Widgets.show(refusal, !made.fault.isEmpty());
        remarks.show(String.join("\n", made.remarks));
        account.setText(String.join("\n\n", made.paragraphs));
        if (made.picture instanceof ContourMap contours) {
            map.show(contours, false, point -> Figures.of(contours.values()[point], 4));
        } else if (made.picture instanceof Chart plot) {
            chart.show(plot);
        } else {
            chart.showNothing(otherwise);
        }
        stack.topControl = made.picture instanceof ContourMap ? map : chart;
        chart.getParent().layout();
    }

    private void showOptions() {
        List<Field> fields = fields(preview.choices);
        for (String key : List.copyOf(rows.keySet())) {
            if (fields.stream().noneMatch(field -> field.key().equals(key))) {
                rows.remove(key).panel().dispose();
            }
        }
        Control above = null;
        for (Field field : fields) {
            boolean isNew = !rows.containsKey(field.key());
            FieldRow row = rows.computeIfAbsent(
                    field.key(),
                    key -> new FieldRow(options.body(), session, Typing.title(key.replace('-', ' ')), slot(key)));
            if (isNew && above != null) {
                row.panel().moveBelow(above);
            }
            row.refresh(field, List.of());
            above = row.panel();
        }
        options.reflow();
    }

    /** Nothing for a workbook, or another file that is not text. */
    static String firstLines(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            String start = TextFile.decode(stream.readNBytes(1 << 13)).text();
            return start.indexOf('\0') >= 0
                    ? ""
                    : "The file begins:\n" + start.lines().limit(FIRST_LINES).collect(Collectors.joining("\n"));
        } catch (IOException fault) {
            throw FileAccess.unreadable(file, fault);
        }
    }
}
