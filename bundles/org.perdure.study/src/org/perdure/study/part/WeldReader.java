package org.perdure.study.part;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Range;
import org.perdure.fe.results.Elements;
import org.perdure.fe.welds.ToeMethod;
import org.perdure.fe.welds.WeldLine;
import org.perdure.fe.welds.WeldedModel;
import org.perdure.loads.mission.ToeDistances;
import org.perdure.model.Assessment;
import org.perdure.model.Component;
import org.perdure.model.Literal;
import org.perdure.model.ModelPackage;
import org.perdure.model.PropertyHolder;
import org.perdure.model.StructuralStress;
import org.perdure.model.Value;
import org.perdure.model.Weld;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Names;
import org.perdure.model.notation.Properties;
import org.perdure.model.validation.KeyCheck;
import org.perdure.model.validation.Literals;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Measure;
import org.perdure.study.reading.Reading;

/** Finds the toes of the welds that an assessment names. */
public final class WeldReader {
    private final Assessment assessment;
    private final Component component;
    private final Body body;
    private final Reading reading;
    private final RegionReader sets;
    private final WeldNames names;

    public WeldReader(Assessment assessment, Body body, Reading reading) {
        this.assessment = assessment;
        this.body = body;
        this.reading = reading;
        component = Names.componentOf(assessment);
        sets = new RegionReader(body.results(), body.frame(), reading);
        names = new WeldNames(body.results());
    }

    /** For a weld, or with null for those that are found. Empty after a problem. */
    public Optional<ToeMethod> method(Weld weld) {
        int before = reading.problems().count();
        List<ToeMethod.Distance> distances = assessment.getToeDistances().stream()
                .flatMap(value -> distance(value).stream())
                .toList();
        double[] plain = distances.stream()
                .mapToDouble(each -> each.length() + each.thicknesses())
                .toArray();
        if (reading.problems().count() == before
                && !distances.isEmpty()
                && (!ToeDistances.areUsable(plain)
                        || distances.stream()
                                        .map(each -> each.length() > 0)
                                        .distinct()
                                        .count()
                                > 1)) {
            reading.problems()
                    .add(
                            assessment,
                            ModelPackage.Literals.ASSESSMENT__TOE_DISTANCES,
                            "needs two or three different distances, all in thicknesses (0.4t) or all as lengths (4 mm)");
        }
        OptionalDouble thickness = Stream.<PropertyHolder>concat(
                        Stream.ofNullable(weld), Stream.ofNullable(component.getEveryNode()))
                .flatMap(holder -> Properties.find(holder, NodeInputs.THICKNESS).stream())
                .limit(1)
                .filter(value -> Literals.resolved(value) instanceof Literal)
                .flatMap(value -> reading.literals().number(value, Measure.LENGTH, Range.POSITIVE).stream())
                .mapToDouble(Double::doubleValue)
                .findFirst();
        return Optional.of(new ToeMethod(
                        kind(), distances, thickness, !assessment.isSetFarFaces() || assessment.isFarFaces()))
                .filter(any -> reading.problems().count() == before);
    }

    private Optional<ToeMethod.Distance> distance(Value value) {
        return reading.literals()
                .text(value)
                .filter(text -> hasUnit(value, text))
                .flatMap(text -> ToeDistances.thicknesses(text).isPresent()
                        ? Optional.of(new ToeMethod.Distance(
                                0, ToeDistances.thicknesses(text).orElseThrow()))
                        : reading.literals()
                                .number(value, Measure.LENGTH, Range.POSITIVE)
                                .map(length -> new ToeMethod.Distance(length, 0)));
    }

    private boolean hasUnit(Value value, String text) {
        boolean isBare = text.matches("[\\d.]+");
        if (isBare) {
            reading.problems().add(value, "write " + text + "t for thicknesses, or a length such as 4 mm");
        }
        return !isBare;
    }

    private ToeMethod.Kind kind() {
        StructuralStress asked = assessment.getStructuralStress();
        if (asked == StructuralStress.EXTRAPOLATED || asked == StructuralStress.LINEARISED) {
            return asked == StructuralStress.LINEARISED ? ToeMethod.Kind.LINEARISATION : ToeMethod.Kind.EXTRAPOLATION;
        }
        boolean hasForces = (asked == StructuralStress.NODAL_FORCES || !assessment.isSetToeDistances())
                && body.loads().fields().stream()
                        .flatMap(field -> field.steps().keySet().stream())
                        .allMatch(step -> step.nodalForces().isPresent());
        if (!hasForces && asked == StructuralStress.NODAL_FORCES) {
            reading.problems()
                    .add(
                            assessment,
                            ModelPackage.Literals.ASSESSMENT__STRUCTURAL_STRESS,
                            "the results lack the forces of the nodes on each element, in some step or in all; write them (NLOAD in Ansys, GPFORCE in Nastran, NFORC in Abaqus), or remove this key");
        }
        return hasForces ? ToeMethod.Kind.NODAL_FORCES : ToeMethod.Kind.EXTRAPOLATION;
    }

    /** Of a weld, or with null of every joint between shells. Reports if there is none. */
    public List<WeldToes> toes(Weld weld, ToeMethod method) {
        if (weld == null) {
            List<WeldToes> found = body.welds(List.of(method), model -> joints(model, method));
            if (found.isEmpty()) {
                reading.problems()
                        .add(
                                component,
                                ModelPackage.Literals.COMPONENT__FOUND_WELDS,
                                "the results have no joint between shells; in a solid, name each weld by the two sets that it joins. CalculiX's shells need the deck beside the .frd file");
            }
            return found;
        }
        int before = reading.problems().count();
        if (!weld.isSetBetween()
                && !weld.isSetAlong()
                && !KeyCheck.isWritten(weld, ModelPackage.Literals.WELD__BETWEEN)
                && !KeyCheck.isWritten(weld, ModelPackage.Literals.WELD__ALONG)) {
            reading.problems()
                    .addMissing(
                            weld,
                            "between",
                            " (the two sets of elements that it joins)",
                            "; or name its nodes under 'along'");
        }
        List<BitSet> given = !reading.isSound(weld)
                ? List.of()
                : weld.isSetAlong()
                        ? List.of(sets.named(weld.getAlong(), false))
                        : weld.getBetween().stream().map(this::elementsOf).toList();
        if (reading.problems().count() > before || given.isEmpty()) {
            return List.of();
        }
        List<WeldToes> found = body.welds(
                List.of(method, weld.getName(), given),
                model -> List.of(names.weld(
                        weld.getName(),
                        model.toes(
                                given.size() == 1
                                        ? model.along(given.get(0))
                                        : model.between(given.get(0), given.get(1)),
                                method))));
        if (found.get(0).lines().isEmpty()) {
            reading.problems()
                    .add(
                            Keys.pathOf(weld),
                            weld.isSetAlong()
                                    ? "no edge of a shell or of a solid's free surface has both its ends among these nodes; name all nodes along the toe"
                                    : "these sets share no edge of shells, and have no toe on a solid's surface. Parts that are tied or in contact share none; name the toes' nodes under 'along'");
        }
        return found;
    }

    private List<WeldToes> joints(WeldedModel model, ToeMethod method) {
        List<WeldLine> joints = model.joints();
        List<String> own = names.ofJoints(joints);
        return IntStream.range(0, joints.size())
                .mapToObj(k -> names.weld(own.get(k), model.toes(joints.get(k), method)))
                .toList();
    }

    /** A region takes an element by its centre. */
    private BitSet elementsOf(Value name) {
        Optional<Region> region = body.options().regions().stream()
                .filter(own -> reading.literals().text(name).equals(Optional.of(own.name())))
                .findFirst();
        if (region.isEmpty()) {
            return sets.named(List.of(name), true);
        }
        Elements elements = body.results().elements();
        BitSet found = new BitSet();
        for (int element = 0; element < elements.count(); element++) {
            int own = element;
            int[] nodes = elements.nodes(element);
            Vector centre = IntStream.of(nodes)
                    .mapToObj(body.frame()::place)
                    .reduce(Vector.ZERO, (sum, more) -> sum.plus(1.0 / nodes.length, more));
            found.set(
                    element,
                    IntStream.of(nodes)
                            .allMatch(node -> region.get().holds(body.frame().toFile(centre), node, own)));
        }
        return found;
    }
}
