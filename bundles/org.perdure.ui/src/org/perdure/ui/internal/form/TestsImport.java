package org.perdure.ui.internal.form;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Shell;
import org.perdure.fit.FitKind;
import org.perdure.fit.data.TestFile;
import org.perdure.fit.result.Fit;
import org.perdure.io.KeyPath;
import org.perdure.io.OptionValues;
import org.perdure.model.Named;
import org.perdure.model.file.StudyText;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Nodes;
import org.perdure.report.FitReport;
import org.perdure.report.plots.Previews;
import org.perdure.study.form.Field;
import org.perdure.study.form.Field.Kind;
import org.perdure.ui.internal.study.Section;
import org.perdure.ui.internal.study.StudySession;

/** Fits a curve or a distribution to test data, shows the fit, and writes it into the study. */
public final class TestsImport extends ImportDialog {
    private static final String KIND = "kind";
    private static final String NAME = "name";
    private static final String CORRELATIONS = "correlations";
    private static final Map<String, Field> OPTIONS = Stream.of(
                    Field.of("fatigue-limit", Kind.FLAG, "fit a random fatigue limit too"),
                    Field.of("geometry", Kind.CHOICE, "of the specimen, if the file has crack lengths")
                            .among(List.of("centre", "edge", "compact", "factor")),
                    Field.of("width", Kind.CONSTANT, "the full width; of a compact specimen, from the load line"),
                    Field.of("geometry-factor", Kind.CONSTANT, "the constant Y"),
                    Field.of("stress-range", Kind.CONSTANT, "on the gross section"),
                    Field.of("load-range", Kind.CONSTANT, "in place of the stress range"),
                    Field.of("thickness", Kind.CONSTANT, "with a load range"),
                    Field.of("stress-ratio", Kind.CONSTANT, "the tests' least load over their greatest"),
                    Field.of(
                                    "compression",
                                    Kind.CHOICE,
                                    "whether the ranges hold the compressive part; by default they do below R = 0")
                            .among(List.of("counted", "ignored")),
                    Field.of("min-k", Kind.CONSTANT, "rates below this range of K are left out"),
                    Field.of("max-k", Kind.CONSTANT, "those above this one too"),
                    Field.of("modulus", Kind.CONSTANT, "the elastic modulus, as in 200 GPa"),
                    Field.of("degree", Kind.CHOICE, "of the polynomial; by default as the tests call for")
                            .among(List.of("1", "2", "3")),
                    Field.of("constant", Kind.CONSTANT, "holds Larson and Miller's constant at this value"),
                    Field.of(
                            "inspected",
                            Kind.FLAG,
                            "each row is a part that was seen to be cracked or sound at its age"),
                    Field.of("threshold", Kind.CONSTANT, "the signal from which a crack counts as found"),
                    Field.of("noise", Kind.CONSTANT, "a signal up to this is only known to be no higher"),
                    Field.of("saturation", Kind.CONSTANT, "a signal from this on is only known to be no lower"),
                    Field.of("size-scale", Kind.CHOICE, "by default the likelier")
                            .among(List.of("log", "linear")),
                    Field.of("signal-scale", Kind.CHOICE, "by default the likelier")
                            .among(List.of("log", "linear")),
                    Field.of("link", Kind.CHOICE, "for hits and misses; by default the likelier")
                            .among(List.of("logit", "probit")),
                    Field.of("family", Kind.CHOICE, "by default the likeliest")
                            .among(List.of("normal", "lognormal", "weibull")))
            .collect(Collectors.toMap(Field::key, field -> field));

    private TestsImport(Shell parent, StudySession session) {
        super(parent, session, "Import Test Data");
        preset(KIND, new Node.Scalar(likeliestKind().title()));
        preset(NAME, new Node.Scalar(materials().stream().findFirst().orElse("fitted")));
    }

    /** Gives the place of what was imported. */
    public static Optional<KeyPath> run(Shell parent, StudySession session) {
        return new TestsImport(parent, session).ask().map(block -> {
            KeyPath place = keysOf(block).get(keysOf(block).size() - 1);
            session.document().edit("Import", place, text -> merged(text, block));
            return place;
        });
    }

    /** The paths that a fit's block sets: each variable, and each key of its material or inspection. */
    private static List<KeyPath> keysOf(Node block) {
        Function<KeyPath, Stream<KeyPath>> within = path -> Nodes.at(block, path.steps()).stream()
                .flatMap(node -> ((Node.Mapping) node).names().stream())
                .map(path::then);
        return Stream.concat(
                        within.apply(Section.VARIABLES.path()),
                        Stream.of(Section.MATERIALS, Section.INSPECTIONS)
                                .map(Section::path)
                                .flatMap(within)
                                .flatMap(within))
                .toList();
    }

    private static StudyText merged(StudyText study, Node block) {
        StudyText text = study;
        for (KeyPath path : keysOf(block)) {
            Node value = Nodes.at(block, path.steps()).orElseThrow();
            // The material's other values keep their source.
            if (path.steps().size() == 3
                    && "source".equals(path.steps().get(2))
                    && study.at(path).orElse(null) instanceof Node.Scalar old) {
                value = old.text().contains(((Node.Scalar) value).text())
                        ? old
                        : new Node.Scalar(old.text() + "; " + ((Node.Scalar) value).text());
            }
            text = text.with(path, value);
        }
        if (!(Nodes.at(block, List.of(CORRELATIONS)).orElse(null) instanceof Node.Items added)) {
            return text;
        }
        KeyPath place = KeyPath.TOP.then(CORRELATIONS);
        Function<Node, Optional<String>> pair =
                item -> Nodes.at(item, List.of("between")).map(Nodes::inline);
        List<Node> all =
                new ArrayList<>(text.at(place).orElse(null) instanceof Node.Items old ? old.items() : List.of());
        all.removeIf(item -> added.items().stream().map(pair).anyMatch(pair.apply(item)::equals));
        all.addAll(added.items());
        return text.with(place, new Node.Items(all));
    }

    private List<String> materials() {
        return Section.MATERIALS.parts(session.document().study()).stream()
                .map(Named::getName)
                .toList();
    }

    /** That whose curve the material's form asks for. */
    private FitKind likeliestKind() {
        List<String> keys = Section.MATERIALS.parts(session.document().study()).stream()
                .limit(1)
                .flatMap(material -> session.check().forms().of(material).stream())
                .filter(Field::usual)
                .map(field -> field.steps().get(0))
                .toList();
        return Stream.of(FitKind.values())
                .filter(kind -> keys.contains(kind.key()))
                .findFirst()
                .orElse(FitKind.SN);
    }

    private static FitKind kindOf(Node.Mapping given) {
        return Stream.of(FitKind.values())
                .filter(kind -> text(given, KIND).filter(kind.title()::equals).isPresent())
                .findFirst()
                .orElse(FitKind.SN);
    }

    @Override
    List<Field> fields(List<String> choices) {
        List<Field> fields = new ArrayList<>(List.of(
                Field.of(FILE, Kind.FILE, "a CSV or xlsx file with headings"),
                Field.of(KIND, Kind.CHOICE, "what is fitted")
                        .among(Stream.of(FitKind.values()).map(FitKind::title).toList()),
                Field.of(
                                NAME,
                                Kind.UNIT,
                                "of the material; for a distribution, of a variable; for a detection, of an inspection")
                        .among(materials())));
        kindOf(given()).options().forEach(option -> fields.add(OPTIONS.get(option)));
        fields.add(Field.of("run-out", Kind.CONSTANT, "tests that reached this life were stopped"));
        fields.add(
                Field.of("column", Kind.TEXT, "where the headings are not the keys, as in stress_range=2; cycles=Nf"));
        fields.add(Field.of("unit", Kind.TEXT, "where a heading has none, as in stress_range=MPa"));
        fields.addAll(TABLE_OPTIONS);
        return fields;
    }

    private static Map<String, String> pairs(Node.Mapping given, String key) {
        return OptionValues.byKey(
                key,
                text(given, key).stream()
                        .flatMap(text -> Stream.of(text.split(";")))
                        .filter(pair -> !pair.isBlank())
                        .toList());
    }

    @Override
    void read(Path file, Node.Mapping given, StudyText study, Preview into) {
        into.paragraphs.add(firstLines(file));
        Fit fit = kindOf(given)
                .fit(
                        new TestFile(
                                table(file, given),
                                pairs(given, "column"),
                                pairs(given, "unit"),
                                text(given, "run-out"),
                                text(given, NAME).orElse("fitted")),
                        option -> text(given, option).orElse(null));
        into.picture = Previews.fit(fit).stream().findFirst().orElse(null);
        into.paragraphs.add(0, new FitReport(fit).account());
        Node block = Nodes.parse(fit.block());
        List<String> replaced = keysOf(block).stream()
                .filter(path -> study.at(path).isPresent() && !path.toString().endsWith(".source"))
                .map(KeyPath::toString)
                .toList();
        if (!replaced.isEmpty()) {
            into.remarks.add("This replaces " + String.join(", ", replaced) + ".");
        }
        into.remarks.addAll(fit.warnings());
        into.result = block;
    }
}
