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
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Source;
import org.perdure.model.Assessment;
import org.perdure.model.Component;
import org.perdure.model.Defect;
import org.perdure.model.Location;
import org.perdure.model.Material;
import org.perdure.model.Mission;
import org.perdure.model.ModelPackage;
import org.perdure.model.Named;
import org.perdure.model.Property;
import org.perdure.model.Quantity;
import org.perdure.model.Study;
import org.perdure.model.notation.Key;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Names;
import org.perdure.model.notation.Properties;
import org.perdure.model.validation.Literals;
import org.perdure.numerics.text.Spelling;
import org.perdure.numerics.units.Measure;
import org.perdure.study.binding.Vocabulary;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.study.form.Field.Kind;

/**
 * The fields of each part of a study, from the declarations of the installed mechanisms.
 *
 * @param included the materials that the study's included files hold
 */
public record Forms(Catalogue catalogue, List<String> included) {
    private static final int MOST_ROWS_OFFERED = 100;
    private static final Key WELDS = Key.of(ModelPackage.Literals.COMPONENT__WELDS);

    /** The part is the study itself, or something in it that has a name. Two fields with one key are alternatives. */
    public List<Field> of(EObject part) {
        if (part instanceof Material material) {
            return withCautions(declared(Source.MATERIAL, material, each -> material.equals(materialOf(each))));
        } else if (part instanceof Location location) {
            return joined(
                    declared(Source.LOCATION, location, each -> location.equals(each.getLocation())),
                    ModelFields.of(location.eClass()));
        } else if (part instanceof Defect defect) {
            return joined(
                    declared(Source.DEFECT, defect, each -> defect.equals(each.getDefect())),
                    ModelFields.of(defect.eClass()));
        } else if (part instanceof Mission mission) {
            boolean hasUnitLoads = Names.studyOf(mission).getComponents().stream()
                    .anyMatch(component -> component.getResults() != null
                                    && component.getResults().isSetUnitLoads()
                            || component.getLocations().stream().anyMatch(Location::isSetUnitLoads));
            return joined(
                    declared(Source.MISSION, mission, each -> mission.equals(each.getMission())),
                    ModelFields.of(mission.eClass()).stream()
                            .map(field -> field.usual(hasUnitLoads))
                            .toList());
        } else if (part instanceof Component component) {
            return ofComponent(component);
        } else if (part instanceof Assessment assessment) {
            return ofAssessment(assessment);
        }
        return ModelFields.of(part.eClass());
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
                        .map(curve -> ModelFields.of(ModelPackage.Literals.DISTRIBUTION__CAUTION)
                                .at(curve + "." + Keys.CAUTION))
                        .toList());
    }

    /** Those of its mechanism that a form shows unasked, under the choices that it makes. */
    private Stream<Input> usualInputs(Assessment assessment) {
        return mechanismOf(assessment).stream()
                .flatMap(entry -> entry.declaration().inputs().stream())
                .filter(input -> input.isUsual(choice -> Properties.find(assessment, choice.key())
                        .map(Literals::written)
                        .flatMap(word -> Spelling.match(word, choice.choices()))));
    }

    private static Material materialOf(Assessment assessment) {
        Component component = Names.componentOf(assessment);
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
        List<String> materials = joined(namesOf(Names.studyOf(component), ModelPackage.Literals.MATERIAL), included);
        List<Field> fields = new ArrayList<>();
        for (Field field : ModelFields.of(component.eClass())) {
            if (field.key().equals(WELDS.name())) {
                fields.addAll(ofWelds(component, field));
                continue;
            }
            boolean invitesResults =
                    field.kind() == Kind.FILE && component.getLocations().isEmpty();
            fields.add(
                    field.steps().size() == 1
                            ? field.among(materials.stream().distinct().toList())
                            : field.usual(field.usual() && (component.getResults() != null || invitesResults)));
        }
        String everyNode = Key.of(ModelPackage.Literals.COMPONENT__EVERY_NODE).name();
        declared(Source.LOCATION, component, each -> component.equals(Names.mappedBy(each)))
                .forEach(field ->
                        fields.add(field.at(everyNode + "." + field.key()).usual(false)));
        return fields;
    }

    /** Named welds, each with the keys in which welds differ, or those that are found. */
    private List<Field> ofWelds(Component component, Field named) {
        boolean isUsual = component.getResults() != null;
        Stream<Field> own = Names.studyOf(component).getAssessments().stream()
                .filter(each -> Names.isOfWelds(each) && component.equals(Names.mappedBy(each)))
                .flatMap(each -> mechanismOf(each).stream())
                .flatMap(entry -> entry.declaration().inputs().stream())
                .filter(input -> (input.source() == Source.LOCATION || input.source() == Source.ASSESSMENT)
                        && !input.isLoad()
                        && !input.key().contains("."))
                .distinct()
                .map(input -> Field.of(input, List.of())
                        .usual(!input.isAdvanced()
                                && (input.source() == Source.LOCATION
                                        || !input.isOptional()
                                                && input.defaultText().isEmpty())));
        return List.of(
                ModelFields.of(ModelPackage.Literals.COMPONENT__FOUND_WELDS).usual(isUsual),
                named.with(Stream.concat(named.columns().stream(), own).toArray(Field[]::new))
                        .usual(isUsual));
    }

    /** The mechanism's own keys stand between the names of the parts and what is asked. */
    private List<Field> ofAssessment(Assessment assessment) {
        List<Input> inputs = mechanismOf(assessment)
                .map(entry -> entry.declaration().inputs())
                .orElse(List.of());
        Set<String> usual = usualInputs(assessment)
                .filter(input -> input.source() == Source.ASSESSMENT)
                .map(Input::key)
                .collect(Collectors.toSet());
        List<Field> fields = new ArrayList<>(ModelFields.of(assessment.eClass()));
        int asked = fields.indexOf(ModelFields.of(ModelPackage.Literals.ASSESSMENT__TARGET_LIFE));
        fields.replaceAll(field ->
                suited(field, assessment, source -> inputs.stream().anyMatch(input -> input.source() == source)));
        // A table such as the past service is not to be overlooked.
        fields.addAll(
                asked,
                fields(inputs.stream()
                                .filter(input -> input.source() == Source.ASSESSMENT)
                                .toList())
                        .stream()
                        .map(field -> field.usual(usual.contains(field.key()) || field.kind() == Kind.ROWS))
                        .toList());
        return fields;
    }

    /** With the names that this study offers, and as usual as the mechanism makes it. */
    private Field suited(Field field, Assessment assessment, Predicate<Source> reads) {
        Study study = Names.studyOf(assessment);
        boolean inspected = !assessment.getInspections().isEmpty();
        boolean countsTime = mechanismOf(assessment).stream()
                .flatMap(entry -> entry.declaration().outputs().stream())
                .anyMatch(output -> output.isLife() && output.measure() == Measure.TIME);
        return switch (field.key()) {
            case "mechanism" ->
                field.as(Kind.CHOICE)
                        .among(catalogue.entries().stream()
                                .map(Catalogue.Entry::id)
                                .toList())
                        .titled(catalogue.entries().stream()
                                .collect(Collectors.toMap(
                                        Catalogue.Entry::id,
                                        entry -> entry.declaration().title())));
            case Keys.AT ->
                field.among(Names.places(study)).usual(reads.test(Source.LOCATION) || reads.test(Source.MATERIAL));
            case "defect" ->
                field.among(namesOf(study, ModelPackage.Literals.DEFECT)).usual(reads.test(Source.DEFECT));
            case "mission" ->
                field.among(namesOf(study, ModelPackage.Literals.MISSION)).usual(reads.test(Source.MISSION));
            case "inspections" ->
                field.among(namesOf(study, ModelPackage.Literals.INSPECTION))
                        .usual(reads.test(Source.DEFECT)
                                && !study.getInspections().isEmpty());
            case "structural_stress" -> field.usual(Names.isOfWelds(assessment));
            case "target_life" -> countsTime ? field.like("100000 h") : field;
            case "solve.for" -> field.as(Kind.UNIT).among(numberPaths(study)).usual(inspected);
            case "solve.between" -> (inspected ? field.like("1000, 20000") : field).usual(inspected);
            default -> field;
        };
    }

    /** The paths of the inputs that could be solved for, or swept. The rows of a long table are not offered. */
    public static List<String> numberPaths(Study study) {
        List<String> paths = new ArrayList<>();
        for (TreeIterator<EObject> parts = study.eAllContents(); parts.hasNext(); ) {
            EObject part = parts.next();
            Object siblings = part.eContainer().eGet(part.eContainingFeature());
            if (!(part instanceof Named) && siblings instanceof List<?> rows && rows.size() > MOST_ROWS_OFFERED) {
                parts.prune();
            } else if (part instanceof Quantity
                    && siblings == part
                    && part.eContainingFeature() != ModelPackage.Literals.TEMPERATURE_ROW__TEMPERATURE) {
                paths.add(Keys.pathOf(part).toString());
            }
        }
        paths.removeIf(path -> path.startsWith("assessments.") && !path.endsWith(".target_life"));
        return paths;
    }

    private static List<String> namesOf(Study study, EClass type) {
        return Names.candidates(study, type).stream().map(Names::of).toList();
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
