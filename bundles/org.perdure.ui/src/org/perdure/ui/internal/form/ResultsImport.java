package org.perdure.ui.internal.form;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Shell;
import org.perdure.fe.results.FeResults;
import org.perdure.io.BadInputException;
import org.perdure.io.KeyPath;
import org.perdure.io.table.TableSource;
import org.perdure.model.ModelPackage;
import org.perdure.model.Named;
import org.perdure.model.file.StudyText;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Nodes;
import org.perdure.numerics.units.Measure;
import org.perdure.report.data.FeReport;
import org.perdure.report.plots.Previews;
import org.perdure.study.form.Field;
import org.perdure.study.form.Field.Kind;
import org.perdure.study.form.ModelFields;
import org.perdure.ui.internal.study.Section;
import org.perdure.ui.internal.study.StudySession;

/** Imports finite-element results into a component, and shows their stress first. */
public final class ResultsImport extends ImportDialog {
    private static final String COMPONENT = "component";
    private static final String DECK = "deck";
    private static final String PART = "part";
    private static final String AXIS = "axisymmetric_about";
    private static final String STEP = "stress";
    private static final String THERMAL = "thermal_stress";
    private static final String MINUS = "minus";
    private static final List<String> STEPS = List.of(STEP, THERMAL, "residual_stress");
    private static final List<String> READER_OPTIONS = Stream.concat(
                    Stream.of("stress_field", "temperature_field", PART), TableSource.KEYS.stream())
            .toList();
    private static final List<String> KEYS = Stream.of(
                    List.of(FILE, "length_unit", "stress_unit", "temperature_unit", AXIS, "symmetry_planes"),
                    STEPS,
                    READER_OPTIONS)
            .flatMap(List::stream)
            .toList();

    private ResultsImport(Shell parent, StudySession session) {
        super(parent, session, "Import Finite-Element Results");

        preset(COMPONENT, new Node.Scalar(components().stream().findFirst().orElse("disc")));
        KEYS.forEach(key -> preset(
                key, session.document().text().at(placeOf(given()).then(key)).orElse(null)));
        if (slot(FILE).get() instanceof Node.Items files && files.items().size() == 2) {
            preset(FILE, files.items().get(0));
            preset(DECK, files.items().get(1));
        }
        if (slot(THERMAL).get() instanceof Node.Mapping parts
                && parts.find("factor").isEmpty()) {
            preset(THERMAL, Nodes.at(parts, List.of("step")).orElse(null));
            preset(MINUS, Nodes.at(parts, List.of(MINUS)).orElse(null));
        }
    }

    /** The options as a study writes them. */
    private static Node.Mapping written(Node.Mapping typed) {
        Node.Mapping given = text(typed, DECK).isEmpty()
                ? typed
                : (Node.Mapping) Nodes.with(
                        typed,
                        List.of(FILE),
                        new Node.Items(Stream.of(FILE, DECK)
                                .flatMap(key -> Nodes.at(typed, List.of(key)).stream())
                                .toList()),
                        0);
        Node thermal = Nodes.at(given, List.of(THERMAL)).orElse(null);
        Optional<Node> minus = Nodes.at(given, List.of(MINUS));
        return thermal instanceof Node.Scalar && minus.isPresent()
                ? (Node.Mapping) Nodes.with(
                        given,
                        List.of(THERMAL),
                        new Node.Mapping(List.of(new Node.Entry("step", thermal), new Node.Entry(MINUS, minus.get()))),
                        0)
                : given;
    }

    private static KeyPath placeOf(Node.Mapping given) {
        return Section.COMPONENTS
                .path()
                .then(text(given, COMPONENT).orElse("disc"))
                .then("results");
    }

    /** Gives the place of what was imported. The component's other keys stay. */
    public static Optional<KeyPath> run(Shell parent, StudySession session) {
        ResultsImport dialog = new ResultsImport(parent, session);
        return dialog.ask().map(results -> {
            KeyPath place = placeOf(dialog.given());
            session.document().edit("Import", place, text -> {
                Node merged = text.at(place).orElse(new Node.Scalar(""));
                for (String key : KEYS) {
                    merged = Nodes.with(
                            merged,
                            List.of(key),
                            Nodes.at(results, List.of(key)).orElse(null),
                            0);
                }
                return text.with(place, merged);
            });
            return place;
        });
    }

    private List<String> components() {
        return Section.COMPONENTS.parts(session.document().study()).stream()
                .map(Named::getName)
                .toList();
    }

    @Override
    List<Field> fields(List<String> steps) {
        List<Field> fields = new ArrayList<>();
        KEYS.forEach(key -> ModelFields.of(ModelPackage.Literals.RESULTS).stream()
                .filter(field -> field.key().equals(key))
                .forEach(field ->
                        fields.add(STEPS.contains(key) ? field.as(Kind.CHOICE).among(steps) : field)));
        fields.add(
                KEYS.indexOf(THERMAL) + 1,
                ModelFields.of(ModelPackage.Literals.STEP_COMBINATION__MINUS)
                        .as(Kind.CHOICE)
                        .among(steps));
        fields.add(
                1,
                Field.of(
                        DECK,
                        Kind.FILE,
                        "the solver's .inp or .bdf file, for its mesh and sets; or a second file of results"));
        fields.add(
                2,
                Field.of(COMPONENT, Kind.UNIT, "the one that gets the results, or a new name")
                        .among(components()));
        return fields;
    }

    @Override
    void read(Path file, Node.Mapping given, StudyText study, Preview into) {
        List<String> changed = KEYS.stream()
                .flatMap(key -> study
                        .at(placeOf(given).then(key))
                        .filter(old -> !Typing.same(
                                old, Nodes.at(written(given), List.of(key)).orElse(null)))
                        .map(old -> key.replace('_', ' ') + " " + Nodes.inline(old))
                        .stream())
                .toList();
        if (!changed.isEmpty()) {
            into.remarks.add("This replaces or removes the component's " + String.join(", ", changed) + ".");
        }
        Map<String, String> options = new HashMap<>(table(file, given).stated());
        List.of("stress", "temperature")
                .forEach(key -> text(given, key + "_field").ifPresent(value -> options.put(key, value)));
        text(given, PART).ifPresent(part -> options.put(PART, part));
        FeResults results = FeResults.read(
                Stream.concat(
                                Stream.of(file),
                                text(given, DECK).map(session.document().folder()::resolve).stream())
                        .toList(),
                options);
        into.choices = IntStream.rangeClosed(1, results.steps().size())
                .mapToObj(Integer::toString)
                .toList();
        into.paragraphs.add(new FeReport(results, List.of()).text());
        int step = Math.max(into.choices.indexOf(text(given, STEP).orElse("")), 0);
        into.picture = Previews.results(
                        results,
                        step,
                        List.of("x", "y", "z").indexOf(text(given, AXIS).orElse("")))
                .orElse(null);
        for (Measure measure :
                results.points().hasCoordinates() ? List.of(Measure.LENGTH, Measure.STRESS) : List.of(Measure.STRESS)) {
            if (text(given, measure.name() + "_unit").isEmpty()
                    && Stream.concat(results.units().stream(), results.labelledUnits().stream())
                            .noneMatch(unit -> unit.dimension().equals(measure.dimension()))) {
                throw new BadInputException(
                        "", 0, "the file does not state its unit of " + measure.name() + "; choose it");
            }
        }
        into.result = written(given);
    }
}
