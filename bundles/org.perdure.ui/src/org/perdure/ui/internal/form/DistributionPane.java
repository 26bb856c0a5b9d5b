package org.perdure.ui.internal.form;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.perdure.io.BadInputException;
import org.perdure.io.Problem;
import org.perdure.model.file.StudyText;
import org.perdure.model.notation.Key;
import org.perdure.model.notation.Keys;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Node.Entry;
import org.perdure.model.yaml.Node.Scalar;
import org.perdure.numerics.text.Spelling;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.report.plots.Previews;
import org.perdure.study.form.Field;
import org.perdure.study.form.ModelFields;
import org.perdure.study.form.ValuePreview;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.ChartCanvas;
import org.perdure.ui.internal.widgets.Faults;
import org.perdure.ui.internal.widgets.Scroller;
import org.perdure.ui.internal.widgets.Widgets;
import org.perdure.ui.internal.widgets.Worker;

/** A distribution's family and parameters, beside its density. */
final class DistributionPane {

    private final StudySession session;
    private final Field field;

    /** They outlast a change of the family. */
    private final Map<String, Slot> typed = new LinkedHashMap<>();

    private final Map<Field, FieldRow> rows = new LinkedHashMap<>();
    private final Worker worker = Worker.forAnswers("Plotting");
    private final Combo family;
    private final Combo form;
    private final Scroller parameters;
    private final ChartCanvas plot;
    private final Label caption;

    DistributionPane(Composite parent, StudySession session, Field field, Node first) {
        this.session = session;
        this.field = field;
        Composite both = Widgets.filling(Widgets.panel(parent, 2));
        Composite left = Widgets.panel(both, 2);
        GridDataFactory.fillDefaults().grab(false, true).hint(380, SWT.DEFAULT).applyTo(left);
        Widgets.label(left, "Family");
        family = Widgets.combo(left, SWT.READ_ONLY, "family");
        Widgets.label(left, "Given by");
        form = Widgets.combo(left, SWT.READ_ONLY, "given by");
        parameters = Widgets.filling(new Scroller(left));
        ((GridData) parameters.getLayoutData()).horizontalSpan = 2;
        Composite right = Widgets.filling(Widgets.panel(both, 1));
        plot = Widgets.filling(new ChartCanvas(right, "density"));
        caption = Widgets.named(Widgets.paragraph(right, ""), "density note");
        both.addDisposeListener(event -> worker.drop());
        if (Typing.has(first, Keys.DISTRIBUTION)) {
            ((Node.Mapping) first)
                    .entries()
                    .forEach(entry -> typed.put(
                            entry.name().toLowerCase(Locale.ROOT), Slot.holding(entry.value(), this::preview)));
        } else if (first instanceof Scalar) {
            Stream.of("mean", "median", "mode").forEach(key -> typed.put(key, Slot.holding(first, this::preview)));
        }
        List<String> names = List.copyOf(Keys.families().keySet());
        Widgets.offer(
                family,
                names,
                Spelling.match(Typing.text(field, slot(Keys.DISTRIBUTION).get()), names)
                        .map(names::indexOf)
                        .orElse(0));
        family.addListener(SWT.Selection, event -> showForms());
        form.addListener(SWT.Selection, event -> showParameters());
        showForms();
    }

    private Keys keys() {
        return Keys.of(Keys.families().get(family.getText()));
    }

    private Slot slot(String key) {
        return typed.computeIfAbsent(key, any -> Slot.holding(null, this::preview));
    }

    /** The set of parameters that is most nearly given comes up first. */
    private void showForms() {
        List<List<String>> forms = keys().forms();
        List<String> best = Collections.max(
                forms,
                Comparator.comparingLong(keys ->
                        keys.stream().filter(key -> slot(key).get() != null).count()));
        Widgets.offer(form, forms.stream().map(keys -> String.join(", ", keys)).toList(), forms.indexOf(best));
        showParameters();
    }

    private void showParameters() {
        List<String> needed = keys().forms().get(form.getSelectionIndex());
        Widgets.clear(parameters.body());
        rows.clear();
        for (Key key : keys().all()) {
            boolean isOptional = keys().forms().stream().noneMatch(each -> each.contains(key.name()))
                    && needed.containsAll(key.list("needs"))
                    && (!Keys.CAUTION.equals(key.name()) || slot(Keys.CAUTION).get() != null);
            if (isOptional || needed.contains(key.name())) {
                Field own = ModelFields.of(key.feature());
                rows.put(
                        Field.of(own.key(), own.kind(), (isOptional ? "optional; " : "") + own.help())
                                .among(own.choices()),
                        new FieldRow(parameters.body(), session, key.name().replace('_', ' '), slot(key.name())));
            }
        }
        mark(List.of());
        preview();
    }

    Node value() {
        List<Entry> entries = new ArrayList<>(List.of(new Entry(Keys.DISTRIBUTION, new Scalar(family.getText()))));
        rows.keySet().stream()
                .filter(each -> slot(each.key()).get() != null)
                .forEach(each ->
                        entries.add(new Entry(each.key(), slot(each.key()).get())));
        return new Node.Mapping(entries);
    }

    /** The study's own reader judges it, among the study's variables. */
    private void preview() {
        StudyText study = session.document().text();
        Path file = session.document().file();
        Node value = value();
        UnitSystem units = session.document().units();
        worker.submit(
                0,
                () -> Previews.density(new ValuePreview(study, file, value).spread(field.measure()), units),
                chart -> {
                    plot.show(chart);
                    Widgets.setText(caption, chart.caption());
                    mark(List.of());
                },
                fault -> {
                    List<Problem> problems = fault instanceof BadInputException bad
                            ? bad.problems()
                            : List.of(new Problem("", 0, Faults.words(fault)));
                    plot.showNothing(problems.stream()
                            .map(problem -> Widgets.sentence(problem.brief()))
                            .collect(Collectors.joining("\n")));
                    Widgets.setText(caption, "");
                    mark(problems);
                });
    }

    private void mark(List<Problem> problems) {
        rows.forEach((each, row) -> row.refresh(
                each,
                problems.stream()
                        .filter(problem -> problem.path().startsWith(ValuePreview.PLACE.then(each.key())))
                        .map(problem -> new FieldRow.Fault(List.of(), Widgets.sentence(problem.brief())))
                        .toList()));
        parameters.reflow();
    }
}
