package org.perdure.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.perdure.model.ModelPackage;
import org.perdure.model.notation.Keys;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Node.Entry;
import org.perdure.model.yaml.Node.Scalar;
import org.perdure.model.yaml.Nodes;
import org.perdure.study.form.Field;
import org.perdure.study.form.Field.Kind;
import org.perdure.study.form.ModelFields;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.Widgets;

/** Edits a quantity in any of its forms: fixed, random, by temperature or a variable. */
final class ValueDialog extends Dialog {
    private static final String SCATTER = "scatter";

    private final StudySession session;
    private final Field field;
    private final Node first;
    /** Beside the tabs. */
    private final List<Supplier<Node>> values = new ArrayList<>();

    private TabFolder tabs;
    private Node answer;

    ValueDialog(Shell parent, StudySession session, Field field, Node first) {
        super(parent);
        this.session = session;
        this.field = field;
        this.first = first;
    }

    /** Unless it is cancelled, it hands the new value on; null removes the old one. */
    void ask(Consumer<Node> taker) {
        if (open() == OK) {
            taker.accept(answer);
        }
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(Typing.title(field.key()));
        Composite area = (Composite) super.createDialogArea(parent);
        Widgets.paragraph(area, Widgets.sentence(field.help()));
        tabs = Widgets.named(new TabFolder(area, SWT.NONE), "forms");
        GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, 400).applyTo(tabs);
        boolean isVariable = first instanceof Scalar scalar && scalar.text().startsWith("$");
        Node fixed = first instanceof Scalar && !isVariable
                ? first
                : Stream.of("mean", "median")
                        .flatMap(key -> part(key).stream())
                        .findFirst()
                        .orElse(null);
        values.add(row(page("Fixed"), field.at("value").as(Kind.CONSTANT), fixed)::get);
        values.add(new DistributionPane(
                page("Distribution"), session, field, Typing.has(first, Keys.DISTRIBUTION) ? first : fixed)::value);
        values.add(byTemperature(page("By temperature")));
        List<String> variables = session.document().study().getVariables().stream()
                .map(each -> "$" + each.getName())
                .toList();
        String help = variables.isEmpty()
                ? "the study has none; add one under Variables"
                : "all inputs that use one variable take the same draw";
        values.add(
                row(
                        page("Variable"),
                        Field.of("variable", Kind.CHOICE, help).among(variables),
                        isVariable ? first : null)::get);
        tabs.setSelection(isVariable ? 3 : Typing.has(first, Keys.BY_TEMPERATURE) ? 2 : 1);
        Widgets.ask(area, 820);
        return area;
    }

    private Optional<Node> part(String key) {
        return Optional.ofNullable(first).flatMap(node -> Nodes.at(node, List.of(key)));
    }

    private Composite page(String title) {
        TabItem item = new TabItem(tabs, SWT.NONE);
        item.setText(title);
        Composite page = Widgets.onPaper(Widgets.padded(Widgets.panel(tabs, 1), 10, 10));
        item.setControl(page);
        return page;
    }

    private Slot row(Composite page, Field own, Node value) {
        Slot slot = Slot.holding(value, () -> {});
        new FieldRow(page, session, Typing.title(own.key()), slot).refresh(own, List.of());
        return slot;
    }

    private Supplier<Node> byTemperature(Composite page) {
        Field value = Field.of("value", Kind.CONSTANT, field.help()).usual(true);
        Field table = ModelFields.of(ModelPackage.Literals.TEMPERATURE_TABLE__ROWS)
                .with(
                        ModelFields.of(ModelPackage.Literals.TEMPERATURE_ROW__TEMPERATURE),
                        field.measure().map(value::measuring).orElse(value));
        Slot rows = row(page, table, part(Keys.BY_TEMPERATURE).orElse(null));
        Slot scatter = row(
                page,
                ModelFields.of(ModelPackage.Literals.TEMPERATURE_TABLE__SCATTER),
                part(SCATTER).orElse(null));
        return () -> rows.get() == null
                ? null
                : Nodes.with(
                        new Node.Mapping(List.of(new Entry(Keys.BY_TEMPERATURE, rows.get()))),
                        List.of(SCATTER),
                        scatter.get(),
                        0);
    }

    @Override
    protected void okPressed() {
        session.settling().fire();
        answer = values.get(tabs.getSelectionIndex()).get();
        if (answer != null
                || first == null
                || MessageDialog.openConfirm(
                        getShell(),
                        getShell().getText(),
                        "The tab that is showing gives the value, and this one is empty. Remove the value?")) {
            super.okPressed();
        }
    }
}
