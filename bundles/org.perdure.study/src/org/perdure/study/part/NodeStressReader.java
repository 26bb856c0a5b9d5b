package org.perdure.study.part;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.api.Range;
import org.perdure.fe.geometry.Stencil;
import org.perdure.loads.mission.ToeDistances;
import org.perdure.model.Assessment;
import org.perdure.model.EquivalentStress;
import org.perdure.model.EveryNode;
import org.perdure.model.Extrapolation;
import org.perdure.model.Literal;
import org.perdure.model.ModelPackage;
import org.perdure.model.Value;
import org.perdure.model.notation.Names;
import org.perdure.model.validation.Literals;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.study.reading.Reading;

/** Reads an assessment's {@code equivalent_stress} and {@code extrapolate}. */
public final class NodeStressReader {

    private static final String FORM = "needs a direction away from the weld, and two or three different distances";
    /** How far a place may lie off the surface, over its distance from the toe. */
    private static final double OFF_SURFACE = 0.1;
    /** Just past a distance, so that a place on an element's edge counts to the farther one. */
    private static final double PAST = 1.02;
    /** The cosine between the way and the toe from which they are not square. */
    private static final double ASKEW = 0.35;

    private static final Diagnostic IN_ELEMENT = Diagnostic.caution(
            "extrapolation-in-element",
            "The nearest distance lies within a toe's own element, so the extrapolated stress depends on the mesh; make that element no longer than the distance.");

    private final Assessment assessment;
    private final Body body;
    private final Reading reading;
    private final Map<Integer, Stencil> toes = new HashMap<>();
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    private String account = "";

    private NodeStressReader(Assessment assessment, Body body, Reading reading) {
        this.assessment = assessment;
        this.body = body;
        this.reading = reading;
    }

    /** The points are those that the assessment names, or null. */
    public static NodeStress read(Assessment assessment, Body body, List<Integer> points, Reading reading) {
        if (assessment.getDefect() != null) {
            Stream.of(
                            ModelPackage.Literals.ASSESSMENT__EQUIVALENT_STRESS,
                            ModelPackage.Literals.ASSESSMENT__EXTRAPOLATION)
                    .filter(assessment::eIsSet)
                    .forEach(feature -> reading.problems()
                            .add(
                                    assessment,
                                    feature,
                                    "a crack is assessed under the results' own stress across its plane; remove it"));
            return new NodeStress(false, Map.of(), "", List.of(), List.of());
        }
        NodeStressReader reader = new NodeStressReader(assessment, body, reading);
        Optional.ofNullable(assessment.getExtrapolation())
                .filter(reading::isSound)
                .ifPresent(value -> reader.extrapolate(value, points));
        return new NodeStress(
                assessment.getEquivalentStress() == EquivalentStress.VON_MISES,
                reader.toes,
                reader.account,
                List.copyOf(reader.diagnostics),
                List.of());
    }

    private void extrapolate(Extrapolation written, List<Integer> points) {
        int before = reading.problems().count();
        if (points == null) {
            reading.problems().add(written, "needs the nodes of the weld's toe", ", as in 'nodes: [12, 13, 14]'");
        }
        body.lackOfGeometry()
                .ifPresent(reason -> reading.problems().add(written, "no surface can be followed, as " + reason));
        List<Double> along = reading.literals().numbers(written.getAlong());
        double[] distances = written.getDistances().stream()
                .mapToDouble(value -> distance(value).orElse(Double.NaN))
                .toArray();
        Vector direction = body.frame().fromFile(BodyReader.vector(written.getAlong(), reading.literals()));
        if (reading.problems().count() == before && !(direction.length() > 0 && ToeDistances.areUsable(distances))) {
            reading.problems().add(written, FORM);
        }
        Arrays.sort(distances);
        if (reading.problems().count() == before) {
            points.stream()
                    .collect(Collectors.groupingBy(
                            body.results().points()::owner, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .takeWhile(any -> reading.problems().count() == before)
                    .forEach(ofNode -> follow(ofNode, direction.unit(), distances, written));
        }
        if (reading.problems().count() == before) {
            account = "each node's stresses are extrapolated to it along "
                    + along.stream().map(Figures::of).toList() + ", with the weights " + weights(distances);
            checkSquare(points, direction.unit());
        }
    }

    private String weights(double[] distances) {
        double[] weights = ToeDistances.weights(distances);
        return IntStream.range(0, weights.length)
                .mapToObj(k -> Figures.of(weights[k], 4) + " at "
                        + Figures.of(distances[k], Measure.LENGTH.unit(reading.units())))
                .collect(Collectors.joining(", "));
    }

    /** In a solid the toe runs from each node to the nearest other. */
    private void checkSquare(List<Integer> points, Vector direction) {
        List<Vector> places = points.stream().map(body.frame()::place).toList();
        if (!body.frame().isAxisymmetric()
                && places.stream()
                        .flatMap(from -> places.stream()
                                .map(other -> other.minus(from))
                                .filter(way -> way.length() > 0)
                                .min(Comparator.comparingDouble(Vector::length))
                                .stream())
                        .anyMatch(way -> Math.abs(way.unit().dot(direction)) > ASKEW)) {
            diagnostics.add(
                    Diagnostic.invalid(
                            "extrapolation-askew",
                            "The direction of the extrapolation is not square to the line of its nodes, so the stress may be too low."));
        }
    }

    private Optional<Double> distance(Value value) {
        return reading.literals().text(value).flatMap(text -> {
            OptionalDouble thicknesses = ToeDistances.thicknesses(text);
            if (thicknesses.isEmpty()) {
                return reading.literals().number(value, Measure.LENGTH, Range.POSITIVE);
            }
            Optional<Value> thickness = Optional.ofNullable(
                            Names.mappedBy(assessment).getEveryNode())
                    .<Value>map(EveryNode::getThickness)
                    .filter(found -> Literals.resolved(found) instanceof Literal);
            if (thickness.isEmpty()) {
                reading.problems()
                        .add(value, "needs one fixed 'thickness' under the component's every_node; or write a length");
            }
            return thickness
                    .flatMap(found -> reading.literals().number(found, Measure.LENGTH, Range.POSITIVE))
                    .map(length -> length * thicknesses.getAsDouble());
        });
    }

    /** At a joint of shells a node has points on several plates. Only those count on whose plate the way runs. */
    private void follow(List<Integer> ofNode, Vector direction, double[] distances, Extrapolation written) {
        Map<Integer, Stencil> found = new LinkedHashMap<>();
        int farthest = 0;
        for (int toe : ofNode) {
            List<Stencil> places = Arrays.stream(distances)
                    .mapToObj(distance -> surface(toe, direction, distance, OFF_SURFACE * distance)
                            .filter(body.loads()::cover))
                    .takeWhile(Optional::isPresent)
                    .flatMap(Optional::stream)
                    .toList();
            farthest = Math.max(farthest, places.size());
            if (places.size() == distances.length) {
                found.put(toe, Stencil.sum(places, ToeDistances.weights(distances)));
                surface(toe, direction, PAST * distances[0], distances[0])
                        .filter(place -> place.holds(toe))
                        .ifPresent(place -> diagnostics.add(IN_ELEMENT));
            }
        }
        if (found.isEmpty()) {
            reading.problems()
                    .add(
                            written,
                            "there is no free surface with a stress "
                                    + Figures.of(distances[farthest], Measure.LENGTH.unit(reading.units()))
                                    + " from node " + body.results().points().number(ofNode.get(0))
                                    + "; 'along' must lead away from the weld, on the plate's surface");
        }
        found.values().stream()
                .findFirst()
                .ifPresent(first -> ofNode.forEach(toe -> toes.put(toe, found.getOrDefault(toe, first))));
    }

    private Optional<Stencil> surface(int toe, Vector direction, double distance, double reach) {
        return body.boundary().surfaceNear(body.placeOf(toe).plus(distance, direction), reach, body.leader(toe));
    }
}
