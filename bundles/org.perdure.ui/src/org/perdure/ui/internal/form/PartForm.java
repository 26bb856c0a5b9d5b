package org.perdure.ui.internal.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.perdure.io.KeyPath;
import org.perdure.io.Problem;
import org.perdure.model.file.StudyText;
import org.perdure.model.yaml.Node;
import org.perdure.study.form.Field;
import org.perdure.ui.internal.study.Section;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.Scroller;
import org.perdure.ui.internal.widgets.Widgets;

/** The form of one part of a study. Its rows come and go as the study changes, and the one that is typed in stays. */
public final class PartForm {
    /** Neither is of use without the other, so they are shown together. */
    private static final List<Set<String>> PAIRS =
            List.of(Set.of("solve.for", "solve.between"), Set.of("probability.survived", "probability.next"));

    private final StudySession session;
    private final KeyPath path;
    private final Composite body;
    private final Label general;
    private final Hyperlink add;
    private final Map<String, FieldRow> rows = new HashMap<>();
    private final Map<String, Label> headings = new HashMap<>();
    /** Fields beyond the usual ones that have had a value, or were asked for. */
    private final Set<String> kept = new HashSet<>();

    private PartFields fields;
    private Set<Field> faulty;

    public PartForm(Composite body, StudySession session, KeyPath path) {
        this.body = body;
        this.session = session;
        this.path = path;
        Optional<Section> section = Section.of(path);
        Widgets.heading(
                body,
                section.map(found -> Widgets.capitalised(found.singular()) + " "
                                + path.steps().get(path.steps().size() - 1))
                        .orElse("Study"),
                3);
        Widgets.remark(body, section.map(Section::purpose).orElse("Choose a part on the left to edit it, or add one."));
        general = Widgets.named(Widgets.paragraph(body, ""), "general note");
        general.setForeground(Widgets.RED);
        add = Widgets.link(body, "More inputs ▾", this::offerMore);
        GridDataFactory.swtDefaults().indent(0, 6).applyTo(add);
        refresh();
    }

    public void refresh() {
        StudyText text = session.document().text();
        fields = new PartFields(
                text,
                path,
                session.check()
                        .forms()
                        .of(Section.partAt(session.document().study(), path).orElseThrow()));
        Map<Optional<Field>, List<Problem>> problems = session.check().problems().stream()
                .filter(problem -> Section.ownerOf(session.document().study(), problem.path())
                        .equals(path))
                .collect(Collectors.groupingBy(problem -> fields.fieldAt(problem.path())));
        faulty = problems.keySet().stream().flatMap(Optional::stream).collect(Collectors.toSet());
        problems.values().stream()
                .flatMap(List::stream)
                .flatMap(problem -> fields.ofRareGroupAt(problem.path()).stream())
                .forEach(field -> kept.add(PartFields.identity(field)));
        fields.all().stream()
                .filter(field -> fields.valueOf(field) != null)
                .forEach(field -> kept.add(PartFields.identity(field)));
        Widgets.setText(
                general,
                problems.getOrDefault(Optional.empty(), List.of()).stream()
                        .map(problem -> Widgets.sentence(problem.brief()))
                        .limit(5)
                        .collect(Collectors.joining("\n")));
        Widgets.show(general, !general.getText().isEmpty());
        List<Field> shown = fields.all().stream().filter(this::isShown).toList();
        arrange(shown);
        for (Field field : shown) {
            rows.get(PartFields.identity(field)).bar(fields.isBarred(field));
            rows.get(PartFields.identity(field))
                    .refresh(
                            field,
                            problems.getOrDefault(Optional.of(field), List.of()).stream()
                                    .map(problem -> fault(field, problem))
                                    .toList());
        }
        Widgets.show(add, shown.size() < fields.all().size());
        Scroller.reflowAbout(body);
    }

    private FieldRow.Fault fault(Field field, Problem problem) {
        List<String> steps = fields.stepsWithin(field, problem.path());
        String place = steps.stream()
                .map(step -> KeyPath.index(step) < 0 ? step.replace('_', ' ') : "row " + (KeyPath.index(step) + 1))
                .collect(Collectors.joining(", "));
        return new FieldRow.Fault(
                steps, (place.isEmpty() ? "" : Widgets.capitalised(place) + ": ") + Widgets.sentence(problem.brief()));
    }

    private boolean isShown(Field field) {
        Set<String> keys = PAIRS.stream()
                .filter(pair -> pair.contains(field.key()))
                .findFirst()
                .orElse(Set.of());
        return field.usual()
                || faulty.contains(field)
                || kept.contains(PartFields.identity(field))
                || !keys.isEmpty()
                        && fields.all().stream()
                                .anyMatch(other ->
                                        keys.contains(other.key()) && kept.contains(PartFields.identity(other)));
    }

    private void arrange(List<Field> shown) {
        List<Control> order = new ArrayList<>();
        for (Field field : shown) {
            String group = PartFields.groupOf(field);
            if (!group.isEmpty()) {
                order.add(headings.computeIfAbsent(group, key -> Widgets.heading(body, Typing.title(key), 0)));
            }
            String title = Typing.title(field.key().substring(group.isEmpty() ? 0 : group.length() + 1))
                    + (field.kind() == Field.Kind.TABLE && fields.hasAlternative(field) ? " table" : "");
            order.add(rows.computeIfAbsent(
                            PartFields.identity(field), key -> new FieldRow(body, session, title, slotOf(field)))
                    .panel());
        }
        Stream.concat(headings.values().stream(), rows.values().stream().map(FieldRow::panel))
                .filter(old -> !order.contains(old))
                .forEach(Control::dispose);
        headings.values().removeIf(Label::isDisposed);
        rows.values().removeIf(row -> row.panel().isDisposed());
        List<Control> wanted =
                Stream.concat(order.stream().distinct(), Stream.of(add)).toList();
        List<Control> present = List.of(body.getChildren());
        if (!present.subList(present.size() - wanted.size(), present.size()).equals(wanted)) {
            wanted.forEach(control -> control.moveBelow(null));
        }
    }

    private Slot slotOf(Field field) {
        KeyPath place = fields.pathOf(field);
        return new Slot() {
            @Override
            public Node get() {
                return fields.valueOf(field);
            }

            @Override
            public void set(Node value) {
                // A variable stays a part of the study while it has no value.
                Node next = value == null && place.equals(path) ? new Node.Scalar("") : value;
                UnaryOperator<StudyText> change =
                        text -> next == null ? text.without(place, path) : text.with(place, next);
                if (value == null && get() == null) {
                    return;
                }
                if (FieldRow.isTyped(field)) {
                    session.document().type(Typing.title(field.key()), place, change);
                } else {
                    session.document().edit(Typing.title(field.key()), place, change);
                }
            }
        };
    }

    private void offerMore() {
        Widgets.dropDown(add, menu -> {
            Map<String, MenuManager> groups = new LinkedHashMap<>(Map.of("", menu));
            fields.all().stream()
                    .filter(field -> !isShown(field))
                    .sorted(Comparator.comparing(
                                    (Field field) -> !PartFields.groupOf(field).isEmpty())
                            .thenComparing(Field::key))
                    .forEach(field -> {
                        String group = PartFields.groupOf(field);
                        groups.computeIfAbsent(group, key -> new MenuManager(Typing.title(key)))
                                .add(Widgets.action(
                                        Typing.title(field.key().substring(group.isEmpty() ? 0 : group.length() + 1)),
                                        () -> reveal(field, List.of())));
                    });
            groups.values().stream().skip(1).forEach(menu::add);
        });
    }

    /** Puts the cursor at a path, if a field has it. */
    public void reveal(KeyPath place) {
        fields.fieldAt(place).ifPresent(field -> reveal(field, fields.stepsWithin(field, place)));
    }

    private void reveal(Field field, List<String> steps) {
        kept.add(PartFields.identity(field));
        refresh();
        FieldRow row = rows.get(PartFields.identity(field));
        row.focus(steps);
        // A form that is new has no size yet.
        body.getDisplay().asyncExec(() -> {
            if (!row.panel().isDisposed()) {
                Scroller.reflowAbout(body);
                ((Scroller) body.getParent()).showControl(row.panel());
            }
        });
    }
}
