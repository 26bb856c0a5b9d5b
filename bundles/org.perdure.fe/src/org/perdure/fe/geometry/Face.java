package org.perdure.fe.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.perdure.fe.results.Elements;
import org.perdure.fe.results.Topology;
import org.perdure.numerics.tensor.Vector;

/**
 * The middle of a shell, or a free face of a solid. That of an axisymmetric section is a line.
 *
 * @param nodes the own points of its corners in their order, and then of any mid-side nodes
 * @param normal to a shell's top, or out of a solid
 */
public record Face(int element, List<Integer> nodes, int corners, Vector normal, boolean isShell) {
    /** A place in a face, or the nearest that it has. */
    public record Located(Vector place, Vector natural, double excess) {}

    public static Face ofShell(Elements elements, int element, Frame frame) {
        List<Integer> nodes = IntStream.of(elements.nodes(element)).boxed().toList();
        int corners = elements.shape(element).corners();
        Vector first = frame.place(nodes.get(2)).minus(frame.place(nodes.get(0)));
        Vector second = frame.place(nodes.get(corners - 1)).minus(frame.place(nodes.get(1)));
        return new Face(element, nodes, corners, first.cross(second).unit(), true);
    }

    /** The nodes along each edge, from one end to the other. A line's edges are its two ends. */
    public List<List<Integer>> edges() {
        return IntStream.range(0, corners)
                .mapToObj(k -> corners == 2
                        ? List.of(nodes.get(k))
                        : nodes.size() > corners
                                ? List.of(nodes.get(k), nodes.get(corners + k), nodes.get((k + 1) % corners))
                                : List.of(nodes.get(k), nodes.get((k + 1) % corners)))
                .toList();
    }

    public Vector centre(Frame frame) {
        return nodes.stream()
                .limit(corners)
                .map(frame::place)
                .reduce(Vector.ZERO, (sum, more) -> sum.plus(1.0 / corners, more));
    }

    /** That of a curved face differs from node to node. */
    public Vector normalAt(int node, Frame frame) {
        if (corners == 2) {
            return normal;
        }
        Vector own = (corners == 3 ? Topology.TRIANGLE : Topology.QUADRILATERAL)
                .normal(k -> frame.place(nodes.get(k)), nodes.size(), nodes.indexOf(node));
        return Double.isFinite(own.length()) ? own.times(Math.signum(own.dot(normal))) : normal;
    }

    /** How far it reaches from a place in a direction. */
    public double reach(Vector from, Vector direction, Frame frame) {
        return nodes.stream()
                .mapToDouble(node -> frame.place(node).minus(from).dot(direction))
                .max()
                .orElseThrow();
    }

    /** Finds a place as seen along the normal of two axes; null if it lies far off. */
    public Located locate(Vector place, Vector first, Vector second, Frame frame) {
        Vector[] seen = nodes.stream()
                .map(node -> frame.place(node).minus(place))
                .map(offset -> new Vector(offset.dot(first), offset.dot(second), 0))
                .toArray(Vector[]::new);
        Vector natural = new Cell(shape(), new int[seen.length], seen).locate(Vector.ZERO);
        if (natural == null) {
            return null;
        }
        Vector within = new Vector(Math.min(Math.max(natural.x(), 0), 1), Math.min(Math.max(natural.y(), 0), 1), 0);
        within = within.times(corners == 3 ? 1 / Math.max(within.x() + within.y(), 1) : 1);
        Cell cell = new Cell(
                shape(), new int[seen.length], nodes.stream().map(frame::place).toArray(Vector[]::new));
        return new Located(cell.place(within), within, shape().excess(natural));
    }

    /** With a point for each of its nodes. */
    public Stencil stencil(Located place, int[] points) {
        return new Cell(shape(), points, new Vector[0]).stencil(place.natural());
    }

    private Shape shape() {
        return corners == 3 ? Shape.TRIANGLE : Shape.QUADRILATERAL;
    }
}
