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
import org.perdure.model.file.Keys;
import org.perdure.model.file.Node;
import org.perdure.model.file.Node.Entry;
import org.perdure.model.file.Node.Scalar;
import org.perdure.model.file.StudyText;
import org.perdure.numerics.text.Spelling;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.report.plots.Previews;
import org.perdure.study.form.DistributionPreview;
import org.perdure.study.form.Field;
import org.perdure.study.form.Field.Kind;
import org.perdure.study.form.ValuePreview;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.ChartCanvas;
import org.perdure.ui.internal.widgets.Faults;
import org.perdure.ui.internal.widgets.Scroller;
import org.perdure.ui.internal.widgets.Widgets;
import org.perdure.ui.internal.widgets.Worker;

/** A distribution's family and parameters, beside its density. */
final class DistributionPane {

    private static final Map<String, String> HELP = Map.of(
            "sd",
            "standard deviation",
            "cv",
            "standard deviation over the mean",
            "sd_ln",
            "of the natural logarithm",
            "sd_log10",
            "of the decimal logarithm",
            "values",
            "with a comma and a space between them");
    private static final List<String> FILE_OPTIONS = List.of("column", "sheet", "decimal");

    private final StudySession session;
    private final Field field;
    private final Map<String, List<List<String>>> families = DistributionPreview.families();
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
        List<String> names = List.copyOf(families.keySet());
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

    private Slot slot(String key) {
        return typed.computeIfAbsent(key, any -> Slot.holding(null, this::preview));
    }

    /** The set of parameters that is most nearly given comes up first. */
    private void showForms() {
        List<List<String>> forms = families.get(family.getText());
        List<String> best = Collections.max(
                forms,
                Comparator.comparingLong(keys ->
                        keys.stream().filter(key -> slot(key).get() != null).count()));
        Widgets.offer(form, forms.stream().map(keys -> String.join(", ", keys)).toList(), forms.indexOf(best));
        showParameters();
    }

    private void showParameters() {
        List<String> needed = families.get(family.getText()).get(form.getSelectionIndex());
        Widgets.clear(parameters.body());
        rows.clear();
        Stream.of(
                        needed,
                        needed.contains("file") ? FILE_OPTIONS : List.<String>of(),
                        DistributionPreview.optional(family.getText()))
                .flatMap(List::stream)
                .forEach(key -> {
                    String help = needed.contains(key)
                            ? HELP.getOrDefault(key, "")
                            : key.startsWith("m") ? "optional; truncates" : "optional";
                    rows.put(
                            Field.of(
                                    key,
                                    "values".equals(key) ? Kind.VALUES : "file".equals(key) ? Kind.FILE : Kind.CONSTANT,
                                    help),
                            new FieldRow(parameters.body(), session, key.replace('_', ' '), slot(key)));
                });
        if (slot(Keys.CAUTION).get() != null) {
            rows.put(
                    Field.of(Keys.CAUTION, Kind.TEXT, "results repeat it as a warning"),
                    new FieldRow(parameters.body(), session, Keys.CAUTION, slot(Keys.CAUTION)));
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
                    plot.showNothing(problems.stream().map(Complaints::text).collect(Collectors.joining("\n")));
                    Widgets.setText(caption, "");
                    mark(problems);
                });
    }

    private void mark(List<Problem> problems) {
        rows.forEach((each, row) -> row.refresh(
                each,
                problems.stream()
                        .filter(problem -> problem.path().startsWith(ValuePreview.PLACE.then(each.key())))
                        .map(problem -> new FieldRow.Fault(List.of(), Complaints.text(problem)))
                        .toList()));
        parameters.reflow();
    }
}
