package org.perdure.core.internal.binding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Range;
import org.perdure.api.Source;
import org.perdure.core.Catalogue;
import org.perdure.core.internal.reading.Operand;
import org.perdure.core.internal.reading.Operands;
import org.perdure.core.internal.reading.Properties;
import org.perdure.core.internal.reading.Reading;
import org.perdure.model.Assessment;
import org.perdure.model.Material;
import org.perdure.model.PropertyHolder;
import org.perdure.model.Study;
import org.perdure.model.Value;
import org.perdure.model.file.BadInputException;
import org.perdure.model.file.Problem;
import org.perdure.model.file.StudyPath;
import org.perdure.model.file.StudyResource;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.UnitSystem;

/** Checks a whole study, and binds each assessment to its mechanism. */
public final class StudyBinder {
    private final StudyResource resource;
    private final Study study;
    private final Catalogue catalogue;
    private Reading reading;
    private Operands operands;

    public StudyBinder(StudyResource resource, Catalogue catalogue) {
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
        return bind(study.getAssessments());
    }

    /** One assessment again, with each PATH=VALUE applied over the study. */
    public BoundAssessment rebind(String name, List<String> settings) {
        StudyBinder changed = new StudyBinder(resource.with(settings), catalogue);
        return changed.bind(changed.study.getAssessments().stream()
                        .filter(each -> name.equals(each.getName()))
                        .toList())
                .get(0);
    }

    /** Raises a BadInputException if the value is no constant of this measure. */
    double constant(Value value, Measure measure) {
        Reading fresh = Reading.of(resource);
        Optional<Double> number = fresh.literals().number(value, measure, Range.ANY);
        fresh.problems().throwIfAny();
        return number.orElseThrow();
    }

    public Problem problemAt(StudyPath path, String message) {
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
            new AssessmentBinder(assessment, catalogue, reading, operands, correlations, inspections)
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
        new StructureCheck(study, reading.problems()).check();
        study.getVariables().forEach(operands::variable);
        check(study.getMaterials(), Vocabulary.ofAll(mechanisms, Source.MATERIAL));
        study.getMaterials().forEach(this::checkStrengths);
        Vocabulary ofLocations = Vocabulary.ofAll(mechanisms, Source.LOCATION);
        study.getComponents().forEach(component -> check(component.getLocations(), ofLocations));
        check(study.getDefects(), Vocabulary.ofAll(mechanisms, Source.DEFECT));
        check(study.getMissions(), Vocabulary.ofAll(mechanisms, Source.MISSION));
    }

    private void check(List<? extends PropertyHolder> holders, Vocabulary vocabulary) {
        holders.forEach(holder -> vocabulary.check(holder, List.of(), reading, operands));
    }

    private void checkStrengths(Material material) {
        if (nominal(material, CommonInputs.YIELD_STRENGTH) > nominal(material, CommonInputs.TENSILE_STRENGTH)) {
            reading.problems()
                    .add(
                            StudyPath.of(material).then(CommonInputs.YIELD_STRENGTH.key()),
                            "is impossible: it is above the tensile_strength");
        }
    }

    private double nominal(Material material, Input input) {
        Optional<Operand> operand = Properties.find(material, input.key())
                .flatMap(value -> operands.read(value, input.measure(), input.range()));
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
}
