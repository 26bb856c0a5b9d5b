package org.perdure.fe.welds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.perdure.fe.geometry.Boundary;
import org.perdure.fe.geometry.Frame;
import org.perdure.fe.geometry.Mesh;
import org.perdure.fe.geometry.Stencil;
import org.perdure.fe.geometry.StressField;
import org.perdure.fe.geometry.WholePart;
import org.perdure.fe.results.FeResults;
import org.perdure.numerics.tensor.Vector;

/** Finds the welds of a model, and their toes. */
public final class WeldedModel {
    /** In thicknesses of its own plate: how far a toe may lie from the plate that it is welded to. */
    private static final double WIDEST_WELD = 3;
    /** The same where the plate's own set ends at the toe, which leaves little doubt. */
    private static final double WIDEST_WELD_SET = 10;

    private static final ToeMethod MEASURING =
            new ToeMethod(ToeMethod.Kind.EXTRAPOLATION, List.of(), OptionalDouble.empty(), true);

    private final FeResults results;
    private final Frame frame;
    private final Mesh mesh;
    private final WholePart part;
    private final Faces faces;
    private final List<StressField> fields;
    private final Map<Integer, List<Integer>> elementsAt = new HashMap<>();

    /** The fields are those that the toes will read. */
    public WeldedModel(FeResults results, Frame frame, Mesh mesh, Boundary boundary, List<StressField> fields) {
        this.results = results;
        this.frame = frame;
        this.mesh = mesh;
        this.fields = fields;
        part = new WholePart(boundary);
        faces = new Faces(frame, results.elements(), boundary);
    }

    /** Each seam at which shells are joined. */
    public List<WeldLine> joints() {
        return seams(faces.edges().stream().filter(faces::isJoint).toList()).stream()
                .map(seam -> new WeldLine(List.of(seam)))
                .toList();
    }

    private List<List<Edge>> seams(List<Edge> edges) {
        return Seams.of(edges, frame);
    }

    /** Where two sets of elements meet. In a solid, that is also where one has a notch, or ends, near the other. */
    public WeldLine between(BitSet one, BitSet other) {
        Predicate<Edge> nearOther = toeBeside(one, other);
        Predicate<Edge> nearOne = toeBeside(other, one);
        return new WeldLine(seams(faces.edges().stream()
                .filter(edge ->
                        (meet(edge, one, other) || nearOther.test(edge) || nearOne.test(edge)) && !isOnCutFace(edge))
                .map(edge -> edge.isOfShells()
                        ? edge.with(face -> one.get(face.element()) || other.get(face.element()))
                        : edge)
                .toList()));
    }

    /** Sets that overlap meet only at joints, and where one of them ends. */
    private boolean meet(Edge edge, BitSet one, BitSet other) {
        return edge.faces().stream()
                .anyMatch(first -> one.get(first.element())
                        && edge.faces().stream()
                                .anyMatch(second -> second != first
                                        && other.get(second.element())
                                        && (faces.isJoint(edge)
                                                || !one.get(second.element())
                                                || !other.get(first.element()))));
    }

    private Predicate<Edge> toeBeside(BitSet own, BitSet other) {
        BiPredicate<Vector, Double> isNear = frame.nearness(results.elements().nodesOf(other.stream()));
        return edge -> {
            boolean ends =
                    edge.faces().stream().anyMatch(face -> !own.get(face.element()) && !other.get(face.element()));
            return !edge.isOfShells()
                    && edge.faces().stream().anyMatch(face -> own.get(face.element()))
                    && (ends || faces.isNotch(edge))
                    && platesAt(edge.with(face -> own.get(face.element())))
                            .mapToDouble(SolidPlate::thickness)
                            .anyMatch(thickness -> isNear.test(
                                    frame.place(edge.first()),
                                    edge.length(frame) / 2
                                            + (Double.isNaN(thickness)
                                                    ? 0
                                                    : (ends ? WIDEST_WELD_SET : WIDEST_WELD) * thickness)));
        };
    }

    /** Where a model shows a joint in section, the sets meet on a flat face that has no toe. The edge of a butt weld is narrow on both sides. */
    private boolean isOnCutFace(Edge edge) {
        return !edge.isOfShells()
                && !faces.isNotch(edge)
                && edge.faces().size() == 2
                && faces.cosine(edge) > Faces.SMOOTH
                && !frame.isAxisymmetric()
                && platesAt(edge).allMatch(plate -> plate.isEdge() || plate.isDeep())
                && !platesAt(edge).allMatch(SolidPlate::isEdge);
    }

    private Stream<SolidPlate> platesAt(Edge edge) {
        return Strip.along(List.of(edge), frame).stream()
                .map(strip -> new SolidPlate(
                        this, new WeldLine(List.of()), strip.stations().get(0), MEASURING));
    }

    /** The edges whose corners are all among some nodes, of those on shells and free faces. */
    public WeldLine along(BitSet nodes) {
        return new WeldLine(seams(faces.edges().stream()
                .filter(edge -> nodes.get(edge.first()) && nodes.get(edge.last()))
                .toList()));
    }

    public List<ToeLine> toes(WeldLine weld, ToeMethod method) {
        List<ToeLine> lines = new ArrayList<>();
        ToeReader reader = new ToeReader(this, weld, method);
        for (int seam = 0; seam < weld.seams().size(); seam++) {
            for (Strip strip : Strip.along(weld.seams().get(seam), frame)) {
                lines.addAll(reader.lines(seam, strip));
            }
        }
        return lines;
    }

    /** Whether two points have one stress under every load, as where a solver has averaged them. */
    boolean isAlike(int one, int other) {
        return fields.stream().allMatch(field -> field.at(Stencil.at(one)).equals(field.at(Stencil.at(other))));
    }

    /** Asked only where nodal forces are read. */
    synchronized List<Integer> elementsAt(int node) {
        for (int element = elementsAt.isEmpty() ? 0 : Integer.MAX_VALUE;
                element < results.elements().count();
                element++) {
            for (int own : results.elements().nodes(element)) {
                elementsAt.computeIfAbsent(own, any -> new ArrayList<>()).add(element);
            }
        }
        return elementsAt.get(node);
    }

    FeResults results() {
        return results;
    }

    Frame frame() {
        return frame;
    }

    Mesh mesh() {
        return mesh;
    }

    WholePart part() {
        return part;
    }

    Faces faces() {
        return faces;
    }

    List<StressField> fields() {
        return fields;
    }
}
