package org.perdure.study.binding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Range;
import org.perdure.api.Source;
import org.perdure.io.BadInputException;
import org.perdure.io.KeyPath;
import org.perdure.io.Problem;
import org.perdure.model.Amount;
import org.perdure.model.Assessment;
import org.perdure.model.Component;
import org.perdure.model.Material;
import org.perdure.model.ModelPackage;
import org.perdure.model.PropertyHolder;
import org.perdure.model.Results;
import org.perdure.model.ResultsRegion;
import org.perdure.model.Study;
import org.perdure.model.Value;
import org.perdure.model.file.StudyResource;
import org.perdure.model.validation.KeyCheck;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.study.part.Body;
import org.perdure.study.part.BodyReader;
import org.perdure.study.reading.Correlations;
import org.perdure.study.reading.Operand;
import org.perdure.study.reading.Operands;
import org.perdure.study.reading.Reading;
import org.perdure.study.request.InspectionReader;

/** Checks a whole study, and binds each assessment to its mechanism. */
public final class StudyBinder {
    private final StudyResource resource;
    private final Study study;
    private final Catalogue catalogue;
    /** By their component's name. A rebound study shares them, so that the geometry is made once. */
    private final Map<String, Known> bodies;

    private Reading reading;
    private Operands operands;

    private record Known(Body body, List<String> settings) {}

    public StudyBinder(StudyResource resource, Catalogue catalogue) {
        this(resource, catalogue, new ConcurrentHashMap<>());
    }

    private StudyBinder(StudyResource resource, Catalogue catalogue, Map<String, Known> bodies) {
        this.bodies = bodies;
        this.resource = resource;
        this.catalogue = catalogue;
        study = resource.study();
        readAfresh();
    }

    private void readAfresh() {
        reading = Reading.of(resource);
        operands = new Operands(reading);
    }

    public List<BoundAssessment> bind() {
        List<BoundAssessment> bound = bind(study.getAssessments());
        List<UnreadKeys> all = IntStream.range(0, bound.size())
                .mapToObj(k -> new UnreadKeys(study.getAssessments().get(k), bound.get(k), catalogue))
                .toList();
        return all.stream()
                .map(each -> each.bound()
                        .withDiagnostics(each.bound().inZones().stream()
                                .flatMap(zone ->
                                        new UnreadKeys(each.assessment(), zone, catalogue).diagnostics(all).stream())
                                .distinct()
                                .toList()))
                .toList();
    }

    /** One assessment again, with each PATH=VALUE applied over the study. */
    public BoundAssessment rebind(BoundAssessment assessment, List<String> settings) {
        StudyBinder changed = new StudyBinder(resource.with(settings), catalogue, bodies);
        BoundAssessment bound = changed
                .bind(changed.study.getAssessments().stream()
                        .filter(each -> assessment.name().equals(each.getName()))
                        .toList())
                .get(0)
                .inZones()
                .stream()
                .filter(each -> assessment.map().isEmpty()
                        || each.subject().zone().equals(assessment.subject().zone()))
                .findFirst()
                .orElseThrow();
        changed.requireSameFiles(fileHashes());
        if (!extrapolation(bound).equals(extrapolation(assessment))) {
            throw new BadInputException(
                    List.of(
                            problemAt(
                                    KeyPath.TOP.then("assessments").then(assessment.name()),
                                    "the places at which a weld's stress is read cannot be solved for, or have a partial factor; write its distances as lengths, or use a sweep")));
        }
        return assessment.site().map(bound::at).orElse(bound);
    }

    private static Optional<String> extrapolation(BoundAssessment assessment) {
        return assessment.map().map(map -> map.sites().nodeStress().account());
    }

    /** Files are read again for each trial value and each point, and a result must not be of two versions of one. */
    public void requireSameFiles(Map<String, String> earlier) {
        fileHashes().forEach((name, hash) -> {
            if (!hash.equals(earlier.getOrDefault(name, hash))) {
                throw new BadInputException(
                        name, 0, "the file " + name + " has changed since the run began; run it again");
            }
        });
    }

    private Optional<Body> bodyOf(Component component) {
        Results results = component.getResults();
        if (results == null) {
            return Optional.empty();
        }
        Known known = bodies.get(component.getName());
        if (known == null) {
            Optional<Body> body = BodyReader.read(results, reading);
            body.ifPresent(found -> bodies.put(component.getName(), new Known(found, BodyReader.settings(results))));
            return body;
        }
        if (!known.settings().equals(BodyReader.settings(results))) {
            reading.problems()
                    .add(
                            results,
                            "only a scatter of the results can be solved for, or have a partial factor; use a sweep");
        }
        return Optional.of(known.body());
    }

    /** Raises a BadInputException if the value is no constant of this measure. */
    double constant(Value value, Measure measure) {
        Reading fresh = Reading.of(resource);
        Optional<Double> number = fresh.literals().number(value, measure, Range.ANY);
        fresh.problems().throwIfAny();
        return number.orElseThrow();
    }

    public Problem problemAt(KeyPath path, String message) {
        return resource.problemAt(path, message);
    }

    private List<BoundAssessment> bind(List<Assessment> assessments) {
        if (!suitsItsOwnMechanisms()) {
            readAfresh();
            checkParts(catalogue.entries());
        }
        InspectionReader inspections = new InspectionReader(study, reading, operands);
        Correlations correlations = new Correlations(study, reading, operands);
        List<BoundAssessment> bound = new ArrayList<>();
        for (Assessment assessment : assessments) {
            new AssessmentBinder(assessment, catalogue, reading, operands, correlations, inspections, this::bodyOf)
                    .bind()
                    .ifPresent(bound::add);
        }
        reading.problems().throwIfAny();
        if (bound.size() < assessments.size()) {
            throw new IllegalStateException("an assessment was left unbound with no problem reported");
        }
        return bound;
    }

    /** The usual case, in which no other plug-in need be loaded. */
    private boolean suitsItsOwnMechanisms() {
        try {
            checkParts(study.getAssessments().stream()
                    .map(Assessment::getMechanism)
                    .filter(Objects::nonNull)
                    .distinct()
                    .flatMap(id -> catalogue.find(id).stream())
                    .toList());
            return reading.problems().count() == 0;
        } catch (BadInputException tooMany) {
            return false;
        }
    }

    private void checkParts(Collection<Catalogue.Entry> mechanisms) {
        reading.isSound(study);
        if (!KeyCheck.isWritten(study, ModelPackage.Literals.STUDY__ASSESSMENTS)) {
            reading.problems()
                    .add(study, "the study has no 'assessments'", "; 'perdure new MECHANISM' shows how to write one");
        }
        if (study.isSetInclude()) {
            reading.problems()
                    .add(
                            study,
                            ModelPackage.Literals.STUDY__INCLUDE,
                            "cannot be varied; include every file, and vary a component's material");
        }
        study.getVariables().forEach(operands::variable);
        check(study.getMaterials(), Vocabulary.ofAll(mechanisms, Source.MATERIAL));
        study.getMaterials().forEach(this::checkStrengths);
        Vocabulary ofLocations = Vocabulary.ofAll(mechanisms, Source.LOCATION);
        study.getComponents()
                .forEach(component -> checkComponent(
                        component, ofLocations, ofLocations.with(Vocabulary.ofAll(mechanisms, Source.ASSESSMENT))));
        check(study.getDefects(), Vocabulary.ofAll(mechanisms, Source.DEFECT));
        check(study.getMissions(), Vocabulary.ofAll(mechanisms, Source.MISSION));
    }

    private void check(List<? extends PropertyHolder> holders, Vocabulary vocabulary) {
        holders.forEach(holder -> vocabulary.check(holder, reading, operands));
    }

    private void checkComponent(Component component, Vocabulary ofLocations, Vocabulary ofWelds) {
        check(component.getLocations(), ofLocations);
        check(component.getWelds(), ofWelds);
        check(
                Stream.concat(
                                Stream.of(component).map(Component::getEveryNode),
                                Stream.ofNullable(component.getResults())
                                        .flatMap(results -> results.getRegions().stream())
                                        .map(ResultsRegion::getEveryNode))
                        .filter(Objects::nonNull)
                        .toList(),
                ofLocations);
        Stream.ofNullable(component.getResults())
                .flatMap(results -> BodyReader.SCATTERS.stream().flatMap(key -> key.valuesIn(results).stream()))
                .forEach(scatter -> operands.read((Value) scatter, Measure.NUMBER, Range.ANY));
    }

    private void checkStrengths(Material material) {
        if (nominal(material.getYieldStrength()) > nominal(material.getTensileStrength())) {
            reading.problems().add(material.getYieldStrength(), "is impossible: it is above the tensile_strength");
        }
    }

    private double nominal(Amount strength) {
        Optional<Operand> operand =
                Optional.ofNullable(strength).flatMap(value -> operands.read(value, Measure.STRESS, Range.POSITIVE));
        return operand.filter(found -> !(found instanceof Operand.Table))
                .map(Operand::nominal)
                .orElse(Double.NaN);
    }

    public String title() {
        return Objects.requireNonNullElse(study.getTitle(), resource.name());
    }

    public UnitSystem units() {
        return reading.units();
    }

    public Map<String, String> fileHashes() {
        return reading.files().hashes();
    }

    public List<String> settings() {
        return resource.settings();
    }

    public Map<String, String> texts() {
        return resource.texts();
    }
}
