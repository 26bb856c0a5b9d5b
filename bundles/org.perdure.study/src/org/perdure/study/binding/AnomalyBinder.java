package org.perdure.study.binding;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.perdure.api.CommonInputs;
import org.perdure.api.Output;
import org.perdure.model.Assessment;
import org.perdure.model.Defect;
import org.perdure.model.ModelPackage;
import org.perdure.model.Value;
import org.perdure.model.notation.Names;
import org.perdure.model.validation.KeyCheck;
import org.perdure.numerics.units.Measure;
import org.perdure.study.part.Body;
import org.perdure.study.part.NodeInputs;
import org.perdure.study.part.Sites;
import org.perdure.study.part.Zone;
import org.perdure.study.reading.Problems;
import org.perdure.study.reading.Reading;
import org.perdure.study.request.AnomalyPopulation;
import org.perdure.study.request.RequestReader;

/** Binds a defect's populations to a map, and checks that a risk can be found for them. */
final class AnomalyBinder {

    private static final List<EStructuralFeature> NOT_OF_A_RISK = List.of(
            ModelPackage.Literals.ASSESSMENT__SOLVE,
            ModelPackage.Literals.ASSESSMENT__PARTIAL_FACTORS,
            ModelPackage.Literals.ASSESSMENT__NODES,
            ModelPackage.Literals.PROBABILITY_REQUEST__RELIABILITIES,
            ModelPackage.Literals.PROBABILITY_REQUEST__SURVIVED,
            ModelPackage.Literals.PROBABILITY_REQUEST__SENSITIVITY,
            ModelPackage.Literals.PROBABILITY_REQUEST__METHOD,
            ModelPackage.Literals.PROBABILITY_REQUEST__FLOOR);

    private final Assessment assessment;
    private final Problems problems;
    private final List<Value> written;
    private final List<AnomalyPopulation> populations;

    AnomalyBinder(Assessment assessment, Reading reading) {
        this.assessment = assessment;
        problems = reading.problems();
        written = assessment.getLocation() == null ? AnomalyPopulation.writtenIn(assessment) : List.of();
        populations = written.stream()
                .flatMap(value -> AnomalyPopulation.read(value, reading).stream())
                .toList();
    }

    void offerSize(NodeInputs inputs) {
        Optional<AnomalyPopulation> first = populations.stream().findFirst();
        if (!written.isEmpty()) {
            inputs.offerSize(
                    first.map(AnomalyPopulation::sizeKey).orElse("depth"),
                    first.map(AnomalyPopulation::measure).orElse(Measure.LENGTH),
                    first.map(AnomalyPopulation::firstSize).orElse(Double.NaN));
        }
    }

    /** Once the mechanism is prepared. */
    Optional<NodeMap.Anomalies> finish(Sites sites, ColumnBinder columns) {
        if (populations.isEmpty()) {
            return Optional.empty();
        }
        String sizeKey = populations.get(0).sizeKey();
        Defect defect = assessment.getDefect();
        Stream.of(defect.getArea(), defect.getDepth(), defect.getReflectorSize(), defect.getHalfHeight())
                .filter(Objects::nonNull)
                .forEach(size -> problems.add(size, "the population gives the size; remove it"));
        if (!sites.slots().contains(sizeKey)) {
            problems.add(
                    written.get(0),
                    "this defect has no " + sizeKey + " in "
                            + columns.preparation().entry().id() + "; choose a shape such as auto");
        } else if (!populations.stream().allMatch(each -> each.sizeKey().equals(sizeKey))) {
            problems.add(written.get(1), "must give its sizes as the " + sizeKey + ", as the population does");
        }
        checkModel(sites.body(), sites.zone());
        NOT_OF_A_RISK.stream()
                .flatMap(feature -> RequestReader.placeOf(assessment, feature).stream())
                .forEach(key ->
                        problems.add(key, "the risk of a population does not have this; remove it, or use a sweep"));
        if (!KeyCheck.isWritten(assessment, ModelPackage.Literals.ASSESSMENT__TARGET_LIFE)
                && columns.preparation().givenOutputs().stream().anyMatch(Output::isLife)) {
            problems.addMissing(assessment, "target_life", ", and the risk of a population needs it", "");
        }
        double density = populations.stream().anyMatch(each -> each.basis() == AnomalyPopulation.Basis.MASS)
                ? columns.bind(CommonInputs.DENSITY, Double.NaN).nominal()
                : Double.NaN;
        return Optional.of(new NodeMap.Anomalies(
                populations, density, sites.placeOf(sizeKey).orElse(0)));
    }

    private void checkModel(Body body, Zone zone) {
        body.lackOfGeometry()
                .ifPresent(
                        reason -> problems.add(written.get(0), "the risk needs the component's volume, but " + reason));
        if (Double.isNaN(body.options().copies())) {
            problems.addMissing(
                    Names.mappedBy(assessment).getResults(),
                    "copies",
                    ": the model is cut, so say how many of it make the part",
                    ", as in 'copies: 2'");
        }
        IntPredicate covered = body.loads().coverage();
        if (body.lackOfGeometry().isEmpty()
                && !IntStream.range(0, body.mesh().size())
                        .allMatch(cell ->
                                body.mesh().cell(cell).corners().allMatch(covered) || !zone.holdsCell(body, cell))) {
            problems.add(
                    written.get(0), "the risk needs a stress in every element, but some have none; leave those out");
        }
    }
}
