package org.perdure.fe.welds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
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

    /** Where two sets of elements meet. In a solid, that is also each notch of one that lies near the other. */
    public WeldLine between(BitSet one, BitSet other) {
        Predicate<Edge> nearOther = notchBeside(one, other);
        Predicate<Edge> nearOne = notchBeside(other, one);
        return new WeldLine(seams(faces.edges().stream()
                .filter(edge ->
                        meet(edge, one, other) || faces.isNotch(edge) && (nearOther.test(edge) || nearOne.test(edge)))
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

    private Predicate<Edge> notchBeside(BitSet own, BitSet other) {
        BiPredicate<Vector, Double> isNear = frame.nearness(results.elements().nodesOf(other.stream()));
        WeldLine none = new WeldLine(List.of());
        return edge -> Strip.along(List.of(edge.with(face -> own.get(face.element()))), frame).stream()
                .map(strip -> strip.stations().get(0))
                .map(station -> new SolidPlate(this, none, station, MEASURING).thickness())
                .anyMatch(thickness -> isNear.test(
                        frame.place(edge.first()),
                        edge.length(frame) / 2 + (Double.isNaN(thickness) ? 0 : WIDEST_WELD * thickness)));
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
