package org.perdure.model.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.model.Assessment;
import org.perdure.model.DetectionTable;
import org.perdure.model.Extensible;
import org.perdure.model.HistoryFile;
import org.perdure.model.Material;
import org.perdure.model.Mission;
import org.perdure.model.ProbabilityMethod;
import org.perdure.model.Property;
import org.perdure.model.Quantity;
import org.perdure.model.ResultUnits;
import org.perdure.model.Results;
import org.perdure.model.ResultsStep;
import org.perdure.model.SolveBasis;
import org.perdure.model.StepCombination;
import org.perdure.model.Study;
import org.perdure.model.TemperatureRow;
import org.perdure.model.TemperatureTable;
import org.perdure.model.VariableReference;
import org.perdure.model.WeibullDistribution;
import org.perdure.model.file.StudyResource;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Nodes;

class ModelBuilderTest {
    private static final Path ROOT = Path.of(System.getProperty("perdure.root"));

    private static Study build(String yaml) {
        return ModelBuilder.build((Node.Mapping) Nodes.parse(yaml));
    }

    static List<Path> studies() throws IOException {
        try (Stream<Path> files =
                Stream.concat(Files.list(ROOT.resolve("examples")), Files.list(ROOT.resolve("tests/studies")))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void whatThePlatformKnowsIsTyped() {
        Study study = build("""
                units: us
                variables: {load: {Distribution: Weibull, shape: 2, scale: 37.0 ksi}}
                materials: {steel: {yield_strength: {by_temperature: {20 degC: 750 MPa, 450 degC: 610 MPa}}, own: 1}}
                components: {disc: {results: {file: disc.frd, length_unit: mm, steps: [2, {stress: {step: 3, minus: 1}}]}}}
                missions: {day: {blocks: [{cycles: 3, max_stress: $load}], history: {file: log.csv, counted: yes}}}
                inspections: {ut: {reach: volume, detection: [{depth: 1 mm, probability: 90%}]}}
                assessments: {one: {at: disc/*, probability: {method: monte-carlo}, solve: {for: $load, by: nominal}}}
                """);
        assertEquals(ResultUnits.US, study.getUnits());
        Quantity scale =
                (Quantity) ((WeibullDistribution) study.getVariables().get(0).getValue()).getScale();
        assertEquals(
                List.of(37.0, "ksi", "37.0 ksi"),
                List.of(scale.getNumber(), scale.getUnit().symbol(), Scalars.text(scale)));
        Material steel = study.getMaterials().get(0);
        TemperatureRow hot =
                ((TemperatureTable) steel.getYieldStrength()).getRows().get(1);
        assertEquals(450, ((Quantity) hot.getTemperature()).getNumber());
        assertEquals(
                "materials.steel.yield_strength.by_temperature.450 degC",
                Keys.pathOf(hot.getValue()).toString());
        assertEquals(
                List.of("own"),
                steel.getProperties().stream().map(Property::getKey).toList());
        Results results = study.getComponents().get(0).getResults();
        assertEquals("mm", results.getLengthUnit().symbol());
        StepCombination difference =
                (StepCombination) ((ResultsStep) results.getSteps().get(1)).getStress();
        assertEquals(
                "components.disc.results.steps[1].stress.minus",
                Keys.pathOf(difference.getMinus()).toString());
        Mission day = study.getMissions().get(0);
        assertSame(
                study.getVariables().get(0),
                ((VariableReference) day.getBlocks().get(0).getMaxStress()).getVariable());
        assertTrue(((HistoryFile) day.getHistory()).isCounted());
        assertInstanceOf(DetectionTable.class, study.getInspections().get(0).getDetection());
        Assessment one = study.getAssessments().get(0);
        assertSame(study.getComponents().get(0), one.getComponent());
        assertEquals(ProbabilityMethod.MONTE_CARLO, one.getProbability().getMethod());
        assertEquals(SolveBasis.NOMINAL, one.getSolve().getBasis());
    }

    @ParameterizedTest
    @MethodSource("studies")
    void aSoundStudyLeavesOpenOnlyWhatPlugInsDeclare(Path file) {
        StudyResource.open(file, List.of()).study().eAllContents().forEachRemaining(part -> {
            if (part instanceof Property property) {
                assertTrue(
                        property.eContainer() instanceof Extensible holder
                                && Keys.of(holder.eClass())
                                        .find(property.getKey())
                                        .isEmpty(),
                        Keys.pathOf(property).toString());
            }
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{units: metric, title: [a], perdure: one, include: {a: 1}}",
                "{materials: [a], correlations: {between: a}, variables: {x: {distribution: normall, mean: 1}}}",
                "{missions: {m: {blocks: [1, {cycles: 2}], startup: {stress: 1}, Duration: [1], history: [[1]]}}}",
                "{components: {c: {material: none, results: {length_unit: furlongs, steps: [], regions: 1}, every_node: 3}}}",
                "{assessments: {a: {mechanism: x, MECHANISM: y, probability: {method: 3, sensitivity: maybe}, solve: 1, waive: {}}}}",
                "{inspections: {i: {detection: {a: 1}, at: [1, [2]]}, j: {detection: [1, 2]}}}"
            })
    void whatFitsNoFeatureIsKeptAsWritten(String yaml) {
        assertTrue(Node.same(Nodes.parse(yaml), NodeBuilder.mapping(build(yaml))), NodeBuilder.inline(build(yaml)));
    }

    /** The slow and plain way is to build the model afresh. */
    @Test
    void anUpdateEndsWhereAFreshBuildDoes() throws IOException {
        List<Node.Mapping> all = new ArrayList<>();
        for (Path file : studies()) {
            all.add((Node.Mapping) Nodes.parse(Files.readString(file)));
        }
        Random random = new Random(1);
        Study study = build("{}");
        Node.Mapping root = all.get(0);
        for (int trial = 0; trial < 600; trial++) {
            root = trial % 6 == 0 || root.entries().isEmpty()
                    ? all.get(random.nextInt(all.size()))
                    : (Node.Mapping) mutated(root, random);
            ModelBuilder.update(study, root);
            assertTrue(EcoreUtil.equals(ModelBuilder.build(root), study), Nodes.inline(root));
        }
    }

    private static Node mutated(Node node, Random random) {
        if (node instanceof Node.Mapping mapping && !mapping.entries().isEmpty()) {
            List<Node.Entry> entries = new ArrayList<>(mapping.entries());
            Node.Entry entry = entries.remove(random.nextInt(entries.size()));
            if (random.nextInt(4) > 0) {
                entries.add(new Node.Entry(entry.name(), mutated(entry.value(), random)));
            }
            return new Node.Mapping(entries);
        }
        if (node instanceof Node.Items list && !list.items().isEmpty()) {
            List<Node> items = new ArrayList<>(list.items());
            Node item = items.remove(random.nextInt(items.size()));
            items.addAll(
                    random.nextInt(items.size() + 1), Collections.nCopies(random.nextInt(3), mutated(item, random)));
            return new Node.Items(items);
        }
        return Nodes.parse(List.of("2 mm", "word", "[1, 2]", "{distribution: gamma, mean: 1}")
                .get(random.nextInt(4)));
    }

    @Test
    void anUpdateTouchesOnlyWhatDiffers() {
        Study study = build("missions: {day: {blocks: [{cycles: 1}, {cycles: 2}, {cycles: 3}], duration: 1 h}}");
        List<Notification> changes = new ArrayList<>();
        study.eAdapters().add(new EContentAdapter() {
            @Override
            public void notifyChanged(Notification change) {
                changes.add(change);
            }
        });
        ModelBuilder.update(study, (Node.Mapping) Nodes.parse(
                "missions: {day: {blocks: [{cycles: 1}, {cycles: 9}, {cycles: 2}, {cycles: 3}], duration: 1 h}}"));
        assertEquals(
                List.of(Notification.ADD),
                changes.stream().map(Notification::getEventType).toList());
    }
}
