package org.perdure.study.form;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Source;
import org.perdure.model.Assessment;
import org.perdure.model.Component;
import org.perdure.model.Defect;
import org.perdure.model.Inspection;
import org.perdure.model.Literal;
import org.perdure.model.Location;
import org.perdure.model.Material;
import org.perdure.model.Mission;
import org.perdure.model.ModelPackage;
import org.perdure.model.Property;
import org.perdure.model.Sequence;
import org.perdure.model.Study;
import org.perdure.model.Variable;
import org.perdure.model.file.Keys;
import org.perdure.model.file.Names;
import org.perdure.numerics.text.Spelling;
import org.perdure.numerics.units.Measure;
import org.perdure.study.binding.Vocabulary;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.study.form.Field.Kind;
import org.perdure.study.part.BodyReader;
import org.perdure.study.reading.Literals;
import org.perdure.study.reading.Properties;

/**
 * The fields of each part of a study, from the declarations of the installed mechanisms.
 *
 * @param included the materials that the study's included files hold
 */
public record Forms(Catalogue catalogue, List<String> included) {
    /** The part is the study itself, or something in it that has a name. Two fields with one key are alternatives. */
    public List<Field> of(EObject part) {
        if (part instanceof Material material) {
            return withCautions(declared(Source.MATERIAL, material, each -> material.equals(materialOf(each))));
        } else if (part instanceof Location location) {
            return declared(Source.LOCATION, location, each -> location.equals(each.getLocation()));
        } else if (part instanceof Defect defect) {
            return joined(
                    declared(Source.DEFECT, defect, each -> defect.equals(each.getDefect())),
                    List.of(PlatformFields.POPULATION));
        } else if (part instanceof Mission mission) {
            return declared(Source.MISSION, mission, each -> mission.equals(each.getMission()));
        } else if (part instanceof Component component) {
            return ofComponent(component);
        } else if (part instanceof Assessment assessment) {
            return ofAssessment(assessment);
        }
        return part instanceof Inspection
                ? PlatformFields.INSPECTION
                : part instanceof Variable ? PlatformFields.VARIABLE : PlatformFields.STUDY;
    }

    /** The keys within a component's results. */
    public static List<Field> ofResults() {
        return PlatformFields.results();
    }

    /** Whether a property of an assessment is free text, in which its mechanism may find the names of variables. */
    public boolean isFormula(Property property) {
        return property.eContainer() instanceof Assessment assessment
                && mechanismOf(assessment).stream()
                        .flatMap(entry -> entry.declaration().inputs().stream())
                        .anyMatch(input -> input.kind() == Input.Kind.TEXT
                                && input.source() == Source.ASSESSMENT
                                && input.key().equalsIgnoreCase(property.getKey()));
    }

    private static List<Field> withCautions(List<Field> ofMaterial) {
        return joined(
                ofMaterial,
                ofMaterial.stream()
                        .filter(field -> field.steps().size() > 1)
                        .map(field -> field.steps().get(0))
                        .distinct()
                        .map(curve -> PlatformFields.CAUTION.at(curve + "." + Keys.CAUTION))
                        .toList());
    }

    /** Those of its mechanism that a form shows unasked, under the choices that it makes. */
    private Stream<Input> usualInputs(Assessment assessment) {
        return mechanismOf(assessment).stream()
                .flatMap(entry -> entry.declaration().inputs().stream())
                .filter(input -> input.isUsual(choice -> Properties.find(assessment, choice.key())
                        .map(value -> Literals.resolved(value) instanceof Literal literal ? literal.getText() : "")
                        .flatMap(word -> Spelling.match(word, choice.choices()))));
    }

    private static Material materialOf(Assessment assessment) {
        Component component = assessment.getLocation() == null
                ? assessment.getComponent()
                : (Component) assessment.getLocation().eContainer();
        return component == null ? null : component.getMaterial();
    }

    private Optional<Catalogue.Entry> mechanismOf(Assessment assessment) {
        return Optional.ofNullable(assessment.getMechanism()).flatMap(catalogue::find);
    }

    /** The usual fields are those of the mechanisms that read this part, or failing that of the study's. */
    private List<Field> declared(Source source, EObject part, Predicate<Assessment> reads) {
        List<Assessment> all = Names.studyOf(part).getAssessments();
        List<Assessment> readers =
                all.stream().anyMatch(reads) ? all.stream().filter(reads).toList() : all;
        List<Input> wanted = readers.stream()
                .flatMap(this::usualInputs)
                .filter(input -> input.source() == source)
                .toList();
        List<Input> near = readers.stream()
                .flatMap(each -> mechanismOf(each).stream())
                .flatMap(entry -> entry.declaration().inputs().stream())
                .filter(input -> input.source() == source)
                .toList();
        List<Input> far = Stream.concat(
                        Vocabulary.COMMON.stream(),
                        catalogue.entries().stream().flatMap(entry -> entry.declaration().inputs().stream()))
                .filter(input -> input.source() == source)
                .toList();
        // A mechanism that needs nothing of a part, as lefm of a mission, has what others need of it offered first.
        Predicate<Input> isNear = input ->
                near.isEmpty() || near.stream().anyMatch(other -> other.key().equals(input.key()));
        Set<String> usual = (!wanted.isEmpty()
                        ? wanted.stream()
                        : (near.isEmpty() && (source == Source.MATERIAL || source == Source.LOCATION)
                                        ? Vocabulary.COMMON.stream()
                                        : far.stream().filter(isNear))
                                .filter(input -> !input.isAdvanced()))
                .map(Input::key)
                .collect(Collectors.toCollection(HashSet::new));
        // Without it a crack's section is endless.
        near.stream().map(Input::key).filter("thickness"::equals).forEach(usual::add);
        // Which sizes a defect needs follows from its shape, and the study's problems then name them.
        if (source == Source.DEFECT && all.stream().anyMatch(reads)) {
            near.stream()
                    .filter(input -> input.kind() == Input.Kind.NUMBER
                            && !input.isOptional()
                            && input.defaultText().isEmpty())
                    .map(Input::key)
                    .forEach(usual::remove);
        }
        Map<String, Input> byKey = new LinkedHashMap<>();
        joined(near, far).forEach(input -> byKey.putIfAbsent(input.key(), input));
        return fields(List.copyOf(byKey.values())).stream()
                .map(field -> field.usual(usual.contains(field.key())
                                || field.kind() == Kind.HISTORY
                                || field.key().equals(CommonInputs.DURATION.key()))
                        .with(field.columns().stream()
                                .map(column -> column.usual(usual.contains(field.key() + "." + column.key())))
                                .toArray(Field[]::new)))
                .toList();
    }

    /** The inputs below a list or a table are its columns. */
    private static List<Field> fields(List<Input> inputs) {
        return inputs.stream()
                .filter(input -> inputs.stream().noneMatch(other -> input.key().startsWith(other.key() + ".")))
                .map(input -> Field.of(input, inputs))
                .toList();
    }

    private List<Field> ofComponent(Component component) {
        Study study = Names.studyOf(component);
        boolean hasResults = hasResults(component);
        List<Field> fields = new ArrayList<>();
        fields.add(names(
                        "material",
                        "what it is made of",
                        joined(namesOf(study, ModelPackage.Literals.MATERIAL), included))
                .usual(true));
        PlatformFields.results()
                .forEach(field -> fields.add(field.at(BodyReader.RESULTS + "." + field.key())
                        .usual(field.usual()
                                && (hasResults
                                        || field.kind() == Kind.FILE
                                                && component.getLocations().isEmpty()))));
        declared(Source.LOCATION, component, each -> component.equals(each.getComponent()))
                .forEach(field -> fields.add(
                        field.at(BodyReader.EVERY_NODE + "." + field.key()).usual(false)));
        return fields;
    }

    private static boolean hasResults(Component component) {
        return Properties.find(component, BodyReader.RESULTS).isPresent();
    }

    private List<Field> ofAssessment(Assessment assessment) {
        Study study = Names.studyOf(assessment);
        List<Input> inputs = mechanismOf(assessment)
                .map(entry -> entry.declaration().inputs())
                .orElse(List.of());
        Predicate<Source> reads = source -> inputs.stream().anyMatch(input -> input.source() == source);
        boolean countsTime = mechanismOf(assessment).stream()
                .flatMap(entry -> entry.declaration().outputs().stream())
                .anyMatch(output -> output.isLife() && output.measure() == Measure.TIME);
        List<String> places = joined(
                namesOf(study, ModelPackage.Literals.LOCATION),
                study.getComponents().stream()
                        .filter(Forms::hasResults)
                        .map(component -> component.getName() + "/*")
                        .toList());
        List<Field> fields = new ArrayList<>(List.of(
                names(
                                "mechanism",
                                "the kind of damage",
                                catalogue.entries().stream()
                                        .map(Catalogue.Entry::id)
                                        .toList())
                        .titled(catalogue.entries().stream()
                                .collect(Collectors.toMap(
                                        Catalogue.Entry::id,
                                        entry -> entry.declaration().title())))
                        .usual(true),
                names(Keys.AT, "a location, or with * every node of a component's results", places)
                        .usual(reads.test(Source.LOCATION) || reads.test(Source.MATERIAL)),
                names("defect", "the crack that lies there", namesOf(study, ModelPackage.Literals.DEFECT))
                        .usual(reads.test(Source.DEFECT)),
                names(
                                "mission",
                                countsTime
                                        ? "with none, the full load is steady"
                                        : "with none, a mission is one cycle from zero to full load",
                                namesOf(study, ModelPackage.Literals.MISSION))
                        .usual(reads.test(Source.MISSION)),
                Field.of("inspections", Kind.CHOICES, "those that may find the crack")
                        .among(namesOf(study, ModelPackage.Literals.INSPECTION))
                        .usual(reads.test(Source.DEFECT)
                                && !study.getInspections().isEmpty())));
        Set<String> usual = usualInputs(assessment)
                .filter(input -> input.source() == Source.ASSESSMENT)
                .map(Input::key)
                .collect(Collectors.toSet());
        // A table such as the past service is not to be overlooked.
        fields(inputs.stream()
                        .filter(input -> input.source() == Source.ASSESSMENT)
                        .toList())
                .forEach(field -> fields.add(field.usual(usual.contains(field.key()) || field.kind() == Kind.ROWS)));
        fields.add(PlatformFields.targetLife(countsTime));
        fields.addAll(PlatformFields.REQUEST);
        fields.addAll(PlatformFields.solve(
                numberPaths(study), !assessment.getInspections().isEmpty()));
        return fields;
    }

    /** The paths of the inputs that could be solved for, or swept. */
    public static List<String> numberPaths(Study study) {
        List<String> paths = new ArrayList<>();
        study.eAllContents().forEachRemaining(part -> {
            if (part instanceof Literal literal
                    && literal.getText().matches("[-+.]?\\d.*")
                    && !(part.eContainer() instanceof Sequence)) {
                paths.add(Keys.pathOf(literal).toString());
            }
        });
        paths.removeIf(path -> path.startsWith("assessments.") && !path.endsWith(".target_life"));
        return paths;
    }

    private static Field names(String key, String help, List<String> names) {
        return Field.of(key, Kind.CHOICE, help).among(names.stream().distinct().toList());
    }

    private static List<String> namesOf(Study study, EClass type) {
        return Names.candidates(study, type).stream().map(Names::of).toList();
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
