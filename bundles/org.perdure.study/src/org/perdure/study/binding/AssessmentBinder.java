package org.perdure.study.binding;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.api.Source;
import org.perdure.io.BadInputException;
import org.perdure.model.Assessment;
import org.perdure.model.Component;
import org.perdure.model.Constant;
import org.perdure.model.Element;
import org.perdure.model.EquivalentStress;
import org.perdure.model.Material;
import org.perdure.model.ModelPackage;
import org.perdure.model.PropertyHolder;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Names;
import org.perdure.model.validation.KeyCheck;
import org.perdure.model.validation.Literals;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.study.catalogue.MechanismFault;
import org.perdure.study.evaluation.BoundModel;
import org.perdure.study.evaluation.CriticalPlanes;
import org.perdure.study.evaluation.Preparation;
import org.perdure.study.evaluation.Service;
import org.perdure.study.part.Body;
import org.perdure.study.part.PlaceRows;
import org.perdure.study.reading.Correlations;
import org.perdure.study.reading.Operands;
import org.perdure.study.reading.Problems;
import org.perdure.study.reading.Reading;
import org.perdure.study.request.AnomalyPopulation;
import org.perdure.study.request.InspectionReader;
import org.perdure.study.request.Request;
import org.perdure.study.request.RequestReader;

/** Finds an assessment's mechanism and the parts of the study that it reads, and has the mechanism prepare itself. */
final class AssessmentBinder {
    private static final String EVERY_NODE = ", with 'at: component/*'";

    private final Assessment assessment;
    private final Catalogue catalogue;
    private final Reading reading;
    private final Operands operands;
    private final Correlations correlations;
    private final InspectionReader inspections;
    private final Function<Component, Optional<Body>> bodies;
    private final Problems problems;

    AssessmentBinder(
            Assessment assessment,
            Catalogue catalogue,
            Reading reading,
            Operands operands,
            Correlations correlations,
            InspectionReader inspections,
            Function<Component, Optional<Body>> bodies) {
        this.bodies = bodies;
        this.inspections = inspections;
        this.correlations = correlations;
        this.assessment = assessment;
        this.catalogue = catalogue;
        this.reading = reading;
        this.operands = operands;
        problems = reading.problems();
    }

    /** Gives nothing if there is no such mechanism. What it gives may be run only if no problem was reported. */
    Optional<BoundAssessment> bind() {
        String id = assessment.getMechanism();
        if (id == null) {
            if (!KeyCheck.isWritten(assessment, ModelPackage.Literals.ASSESSMENT__MECHANISM)) {
                problems.addMissing(assessment, "mechanism", "", "; 'perdure describe' lists them");
            } else {
                KeyCheck.known(
                        assessment, Vocabulary.of(catalogue, Source.ASSESSMENT).keys(), problems);
            }
            return Optional.empty();
        }
        Optional<Catalogue.Entry> entry = catalogue.find(id);
        if (entry.isEmpty()) {
            problems.add(Keys.pathOf(assessment).then("mechanism"), catalogue.explainMissing(id));
        }
        return entry.flatMap(this::bindTo);
    }

    private Optional<BoundAssessment> bindTo(Catalogue.Entry entry) {
        Vocabulary.of(entry.declaration().inputs(), Source.ASSESSMENT).check(assessment, reading, operands);

        refuseUnread(entry, Source.DEFECT, assessment.getDefect(), "defect");
        refuseUnread(entry, Source.MISSION, assessment.getMission(), "mission");

        WeldZones.refuseMisplacedKeys(assessment, problems);
        if (Names.mappedBy(assessment) == null) {
            refuseMapKeys();
        }
        if (Names.mappedBy(assessment) == null && !PointLocations.isPoint(assessment.getLocation())) {
            return Optional.of(bindIn(entry, null));
        }
        List<BoundAssessment> inZones = body().stream()
                .flatMap(body -> (Names.isOfWelds(assessment)
                                ? WeldZones.of(assessment, body, reading)
                                : MapZone.of(assessment, body, reading))
                        .stream())
                .map(zone -> bindIn(entry, new MapBinder(assessment, entry, zone, reading)))
                .toList();
        return inZones.stream().findFirst().map(first -> first.withFurther(inZones.subList(1, inZones.size())));
    }

    /** The map is null for a location that has its own stress. */
    private BoundAssessment bindIn(Catalogue.Entry entry, MapBinder map) {
        try {
            return prepare(entry, new Scope(parts(map), map, null, null, Scope.Moment.FULL_LOAD));
        } catch (BadInputException tooMany) {
            throw tooMany;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
            // A mechanism may well stumble over the stand-in for a wrong input.
            problems.throwIfAny();
            throw new MechanismFault(entry, fault);
        }
    }

    private Optional<Body> body() {
        Component component = Names.componentOf(assessment);
        if (!KeyCheck.isWritten(component, ModelPackage.Literals.COMPONENT__RESULTS)) {
            boolean isMap = assessment.getLocation() == null;
            problems.add(
                    isMap
                            ? Keys.pathOf(assessment).then(Keys.AT)
                            : Keys.pathOf(assessment.getLocation(), ModelPackage.Literals.LOCATION__POINT),
                    "'" + component.getName() + "' has no finite-element results; "
                            + (isMap ? "name one of its locations" : "give it some, or give the location its stress"));
        }
        return bodies.apply(component);
    }

    private void refuseMapKeys() {
        if (assessment.getLocation() != null) {
            Stream.of(
                            ModelPackage.Literals.ASSESSMENT__NODES,
                            ModelPackage.Literals.ASSESSMENT__ONLY,
                            ModelPackage.Literals.ASSESSMENT__LEAVE_OUT,
                            ModelPackage.Literals.ASSESSMENT__EXTRAPOLATION,
                            ModelPackage.Literals.PROBABILITY_REQUEST__FLOOR)
                    .flatMap(feature -> RequestReader.placeOf(assessment, feature).stream())
                    .forEach(place ->
                            problems.add(place, "only a map has this; remove it, or assess every node", EVERY_NODE));
        }
        if (!AnomalyPopulation.writtenIn(assessment).isEmpty()) {
            problems.add(
                    Keys.pathOf(assessment).then("defect"),
                    "a population lies all over a component; assess every node",
                    EVERY_NODE);
        }
    }

    private BoundAssessment prepare(Catalogue.Entry entry, Scope scope) {
        MissingInputs missing = new MissingInputs(entry.id(), assessment, catalogue, problems);
        Preparer.Prepared prepared = new Preparer(entry, scope, missing, reading, operands).prepare();
        ColumnBinder columns = prepared.columns();
        Preparation preparation = columns.preparation();
        Request request = new RequestReader(
                        assessment,
                        preparation.givenOutputs(),
                        preparation.isJudgedByLimits(),
                        preparation.pastService().isPresent(),
                        reading)
                .read();
        preparation.aimAt(request.plan().target());
        Service service = new ServiceBinder(assessment, columns, request, inspections).bind(earlier());
        requireCriterion(preparation);
        warnOfCycles(preparation);
        Optional<NodeMap> map =
                scope.map() == null ? Optional.empty() : Optional.of(scope.map().finish(columns));

        BoundModel everywhere = new BoundModel(preparation, prepared.kernel(), correlations, service);
        BoundModel model = atItsPlace(everywhere, map);
        preparation.diagnostics().addAll(new StudyLoadSources(columns).uncounted());
        tellOfPlanes(preparation, map);
        preparation.diagnostics().addAll(correlations.halved(model.draws()));
        preparation.diagnostics().addAll(LikelyMistakes.ofScatter(model));
        preparation.diagnostics().addAll(LikelyMistakes.ofStressUnits(model));

        preparation.diagnostics().addAll(LikelyMistakes.ofLocationTables(assessment, model));
        preparation.diagnostics().addAll(LikelyMistakes.ofOmittedLists(assessment, entry.declaration()));
        preparation.diagnostics().addAll(DataCautions.of(assessment, preparation.asked(), model.draws()));
        tellOfIncludedMaterial(preparation, (Material) scope.parts().get(Source.MATERIAL));
        reading.files().account(preparation.rules()::add, preparation.diagnostics()::add);
        return new BoundAssessment(
                assessment.getName(),
                scope.map() == null ? AssessedParts.of(assessment) : scope.map().subject(),
                entry,
                model,
                request,
                List.copyOf(preparation.rules()),
                List.copyOf(preparation.diagnostics()),
                map.filter(any -> assessment.getLocation() == null),
                Optional.empty());
    }

    /** The assessment at the end of whose life this one's begins. */
    private Optional<BoundAssessment> earlier() {
        Set<Assessment> chain = new HashSet<>();
        for (Assessment link = assessment; link != null; link = link.getStartsAfter()) {
            if (!chain.add(link)) {
                problems.add(
                        Keys.pathOf(assessment).then("starts_after"),
                        "leads round in a circle; one of these lives must start from new");
                return Optional.empty();
            }
        }
        return Optional.ofNullable(assessment.getStartsAfter())
                .flatMap(other -> new AssessmentBinder(
                                other, catalogue, reading, operands, correlations, inspections, bodies)
                        .bind());
    }

    /** A map stays at every node. */
    private BoundModel atItsPlace(BoundModel everywhere, Optional<NodeMap> map) {
        if (map.isEmpty()) {
            return everywhere.preparation().guides().isEmpty()
                    ? everywhere
                    : everywhere.at(() -> CriticalPlanes.search(
                                    everywhere, List.of(PlaceRows.OF_LOCATION), CriticalPlanes.Purpose.SAMPLES)
                            .get(0));
        }
        return Optional.ofNullable(assessment.getLocation())
                .flatMap(location -> PointLocations.read(location, map.get().sites(), reading))
                .map(place -> everywhere.at(() -> map.get().site(everywhere, place, CriticalPlanes.Purpose.SAMPLES)))
                .orElse(everywhere);
    }

    /** A limit that gave way to the life must not leave the assessment with no way to fail. */
    private void requireCriterion(Preparation preparation) {
        if (KeyCheck.isWritten(assessment, ModelPackage.Literals.ASSESSMENT__TARGET_LIFE)) {
            return;
        }
        Optional<Constant> question =
                RequestReader.questionsOnLife(assessment).stream().findFirst();
        question.ifPresent(asked -> preparation
                .droppedLimits()
                .forEach(output -> problems.add(
                        asked.eContainer(),
                        asked.eContainingFeature(),
                        "needs a target_life, since the life then decides in place of the " + output.key())));
    }

    private void tellOfIncludedMaterial(Preparation preparation, Material own) {
        Optional.ofNullable(own)
                .ifPresent(material -> reading.resource()
                        .originOf(material.getName())
                        .ifPresent(origin -> {
                            String files = String.join(" and ", origin.files());
                            preparation
                                    .rules()
                                    .add("the material " + material.getName() + " is from " + files
                                            + (origin.own().isEmpty()
                                                    ? ""
                                                    : ", with the study's own " + String.join(", ", origin.own())));
                            if (origin.replacesCurve() && !origin.inherited().isEmpty()) {
                                preparation
                                        .diagnostics()
                                        .add(Diagnostic.caution(
                                                "material-mixed",
                                                "The study replaces a curve of " + material.getName()
                                                        + ", which still has " + String.join(", ", origin.inherited())
                                                        + " from " + files
                                                        + "; if it is another material, rename it."));
                            }
                        }));
    }

    private void tellOfPlanes(Preparation preparation, Optional<NodeMap> map) {
        if (!preparation.guides().isEmpty()) {
            preparation
                    .rules()
                    .add("the critical plane is the one of the most damage, and stays fixed as the load changes");
        }
        if (assessment.getEquivalentStress() == EquivalentStress.VON_MISES) {
            if (preparation.asked().contains(StudyLoadSources.SHEAR)
                            && assessment.getDefect() == null
                            && !preparation.guides().isEmpty()
                    || map.filter(found -> found.sites().usesPlanes()).isPresent()) {
                preparation
                        .rules()
                        .add("normal stresses are raised until their ranges are those of von Mises's stress");
            } else {
                preparation
                        .diagnostics()
                        .add(Diagnostic.note("unread-key", "The equivalent_stress has no effect on this result."));
            }
        }
    }

    private void warnOfCycles(Preparation preparation) {
        if (assessment.getMission() != null
                && RequestReader.questionsOnLife(assessment).stream()
                        .anyMatch(life -> Literals.written(life).matches("(?i).*cycles?\\s*"))) {
            preparation
                    .diagnostics()
                    .add(
                            Diagnostic.caution(
                                    "cycles-as-missions",
                                    "A life written in cycles is taken as that many whole missions, however many load cycles each holds."));
        }
    }

    private void refuseUnread(Catalogue.Entry entry, Source source, Element named, String key) {
        if (named != null && entry.declaration().inputs().stream().noneMatch(input -> input.source() == source)) {
            problems.add(Keys.pathOf(assessment).then(key), entry.id() + " takes no " + key + "; remove it");
        }
    }

    /** The part of the study that stands for each source; null for one that is not named. */
    private Map<Source, PropertyHolder> parts(MapBinder map) {
        Map<Source, PropertyHolder> parts = new EnumMap<>(Source.class);
        parts.put(Source.ASSESSMENT, assessment);
        parts.put(
                Source.LOCATION,
                assessment.getLocation() != null || map == null ? assessment.getLocation() : map.everyNode());
        parts.put(Source.DEFECT, assessment.getDefect());
        parts.put(Source.MISSION, assessment.getMission());
        if (Names.componentOf(assessment) != null) {
            parts.put(
                    Source.MATERIAL, map == null ? Names.componentOf(assessment).getMaterial() : map.material());
        }
        return parts;
    }
}
