package org.perdure.ui.internal;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.perdure.io.KeyPath;
import org.perdure.model.file.StudyText;
import org.perdure.model.yaml.Node;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.ui.internal.study.Services;
import org.perdure.ui.internal.widgets.Widgets;

/** Starts a study from the question that it is to answer. */
final class NewStudyWizard extends Wizard {
    private final List<Catalogue.Entry> mechanisms =
            List.copyOf(Services.shared().catalogue().entries());
    private Question question;
    private Combo mechanism;
    private Text title;
    private Combo units;
    private Button examples;
    private String text;
    private boolean hasExampleValues;

    NewStudyWizard(Question first) {
        question = first;
        setWindowTitle("New Study");
        addPage(new Page(
                "What is the question?",
                "The study gets the parts that its answer needs. More can be added later.",
                this::askQuestion));
        addPage(new Page("Title and units", "Inputs may be typed in any unit.", this::askHeading));
    }

    private static final class Page extends WizardPage {
        private final Consumer<Composite> content;

        Page(String title, String description, Consumer<Composite> content) {
            super(title, title, null);
            setDescription(description);
            this.content = content;
        }

        @Override
        public void createControl(Composite parent) {
            Composite page = Widgets.padded(Widgets.panel(parent, 2), 10, 10);
            ((GridLayout) page.getLayout()).verticalSpacing = 8;
            ((GridLayout) page.getLayout()).horizontalSpacing = 14;
            content.accept(page);
            setControl(page);
        }
    }

    private void askQuestion(Composite page) {
        for (Question each : Question.values()) {
            Button choice = Widgets.named(new Button(page, SWT.RADIO), each.title());
            choice.setText(each.title());
            choice.setSelection(each == question);
            choice.addListener(SWT.Selection, event -> {
                question = choice.getSelection() ? each : question;
                mechanism.setEnabled(question == Question.MECHANISM);
            });
            Control beside = each == Question.MECHANISM
                    ? Widgets.combo(page, SWT.READ_ONLY, "mechanism")
                    : Widgets.paragraph(page, each.explanation());
            ((GridData) beside.getLayoutData()).widthHint = 520;
            mechanism = beside instanceof Combo combo ? combo : mechanism;
        }
        Widgets.offer(
                mechanism,
                mechanisms.stream()
                        .map(entry -> entry.id() + ": " + entry.declaration().title())
                        .toList(),
                0);
        mechanism.setEnabled(question == Question.MECHANISM);
    }

    private void askHeading(Composite page) {
        Widgets.label(page, "Title");
        title = Widgets.named(Widgets.wide(new Text(page, SWT.BORDER)), "title");
        Widgets.label(page, "Units of the results");
        units = Widgets.combo(page, SWT.READ_ONLY, "units");
        Widgets.offer(units, List.of("SI (MPa, mm, °C)", "US (ksi, in, °F)"), 0);
        Widgets.label(page, "");
        examples = Widgets.named(new Button(page, SWT.CHECK), "example values");
        examples.setText("Fill in example values, to try it out");
    }

    @Override
    public boolean performFinish() {
        hasExampleValues = examples.getSelection() && question != Question.EMPTY;
        StudyText study = question.outline(mechanisms.get(mechanism.getSelectionIndex()));
        study = hasExampleValues ? study : Question.withoutValues(study);
        if (!title.getText().isBlank()) {
            study = study.with(
                    KeyPath.TOP.then("title"), new Node.Scalar(title.getText().strip()));
        }
        text = study.with(
                        KeyPath.TOP.then("units"),
                        new Node.Scalar(UnitSystem.values()[units.getSelectionIndex()].name()))
                .text();
        return true;
    }

    Question question() {
        return question;
    }

    String text() {
        return text;
    }

    boolean hasExampleValues() {
        return hasExampleValues;
    }
}
