package org.perdure.fe.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.fe.results.Element;
import org.perdure.fe.results.Elements;
import org.perdure.fe.results.Points;
import org.perdure.numerics.tensor.Vector;

/** The elements that fill a body: its solids and its shells with a thickness, or the section of an axisymmetric model. Many threads may share it. */
public final class Mesh {
    /** In natural coordinates. A place between a curved face and its chords lies a little outside every element. */
    private static final double SLACK = 0.15;

    private static final double INSIDE = 1e-4;

    private final Frame frame;
    private final Vector[] places;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<int[]> cells = new ArrayList<>();
    private final Elements elements;
    /** By cell. A quadratic shell is several. */
    private final int[] elementOf;

    private final BitSet inCells = new BitSet();
    private final BoxTree index;
    private final double extent;

    /** Null until it is needed. Each point leads to another of its piece of the mesh, and at last to the same. */
    private int[] pieces;

    /** The volume of each element, and each point's share. */
    public record Volumes(double[] ofCells, double[] ofPoints) {}

    public Mesh(Frame frame, Elements elements, BodyPoints body) {
        this.frame = frame;
        this.elements = elements;
        places = new Vector[frame.points().count()];
        IntStream.range(0, places.length)
                .filter(point -> body.leader(point) == point)
                .forEach(point -> places[point] = frame.isAxisymmetric()
                        ? frame.place(point)
                        : frame.place(point).plus(frame.metres(), body.offset(point)));
        Arrays.setAll(places, point -> places[body.leader(point)]);
        DoubleSummaryStatistics angles = frame.isAxisymmetric() ? frame.angles() : null;
        boolean isWedge = angles != null && elements.anyIs(Element.Kind.SOLID);
        boolean hasLinearShells = IntStream.range(0, elements.count())
                .anyMatch(element -> elements.hasFaces(element)
                        && elements.type(element).nodes()
                                == elements.shape(element).corners());
        // Blades in plane stress are no rings, and leave most of the rim free.
        boolean hasRings = elements.anyIs(Element.Kind.AXISYMMETRIC);
        IntStream.Builder owners = IntStream.builder();
        for (int element = 0; element < elements.count(); element++) {
            Shape shape = Shape.of(elements.type(element));
            int before = size();
            int[] points = face(body, element, false);
            if (hasRings && elements.kind(element) == Element.Kind.PLANE) {
                continue;
            }
            if (isWedge && shape.isSolid()) {
                addSideFace(shape, points, angles);
            } else if (!isWedge && shape.isSolid() != frame.isAxisymmetric()) {
                shapes.add(shape);
                cells.add(points);
            } else if (!frame.isAxisymmetric() && body.hasBody(element)) {
                addShell(
                        shape.corners(),
                        hasLinearShells ? shape.corners() : points.length,
                        points,
                        face(body, element, true));
            }
            for (int cell = before; cell < size(); cell++) {
                owners.add(element);
                IntStream.of(cells.get(cell)).forEach(inCells::set);
            }
        }
        elementOf = owners.build().toArray();
        double[] boxes = new double[BoxTree.WIDTH * size()];
        for (int cell = 0; cell < size(); cell++) {
            int[] points = cells.get(cell);
            double padding = 0.05 * places[points[0]].minus(places[points[2]]).length() + frame.tolerance();
            BoxTree.empty(boxes, BoxTree.WIDTH * cell);
            for (int point : points) {
                BoxTree.include(boxes, BoxTree.WIDTH * cell, places[point], padding);
            }
        }
        index = new BoxTree(boxes);
        extent = index.diagonal();
    }

    private int[] face(BodyPoints body, int element, boolean isTop) {
        return IntStream.of(elements.nodes(element))
                .map(node -> body.of(node, element, isTop))
                .toArray();
    }

    /** A quadratic one is cut along its mid-side nodes, so that every node lies in the body; but not beside linear ones, whose edges would not match. */
    private void addShell(int corners, int nodes, int[] bottom, int[] top) {
        List<int[]> rings =
                new ArrayList<>(List.of(IntStream.range(nodes - corners, nodes).toArray()));
        IntStream.range(0, nodes - corners)
                .forEach(corner ->
                        rings.add(new int[] {corner, corners + corner, corners + (corner + corners - 1) % corners}));
        for (int[] ring : rings) {
            shapes.add(ring.length == 3 ? Shape.WEDGE : Shape.BRICK);
            cells.add(Stream.of(bottom, top)
                    .flatMapToInt(face -> IntStream.of(ring).map(place -> face[place]))
                    .toArray());
        }
    }

    /** The element that a cell belongs to. */
    public int element(int cell) {
        return elementOf[cell];
    }

    /** {@link Points#NONE} outside the body. */
    public int elementAt(Vector place) {
        return locate(place, SLACK).map(found -> elementOf[found.index()]).orElse(Points.NONE);
    }

    /** Whether a point stands in any cell. */
    public boolean has(int point) {
        return inCells.get(point);
    }

    /** In metres; 0 unless the cell is made of a shell. */
    double thickness(int cell) {
        return !frame.isAxisymmetric() && elements.hasFaces(elementOf[cell])
                ? frame.metres() * elements.thickness(elementOf[cell])
                : 0;
    }

    /** The section of a wedge is one of its two sides. */
    private void addSideFace(Shape shape, int[] points, DoubleSummaryStatistics angles) {
        double side = angles.getMin() + 0.02 * (angles.getMax() - angles.getMin());
        for (int face = 0; face < shape.faceCount(); face++) {
            int[] corners = Arrays.stream(shape.face(face, false))
                    .map(place -> points[place])
                    .toArray();
            Vector area = places[corners[2]]
                    .minus(places[corners[0]])
                    .cross(places[corners[corners.length - 1]].minus(places[corners[1]]));
            if (Arrays.stream(corners).noneMatch(point -> frame.angle(point) > side)
                    && area.length()
                            > frame.tolerance()
                                    * places[corners[2]]
                                            .minus(places[corners[0]])
                                            .length()) {
                shapes.add(corners.length == 3 ? Shape.TRIANGLE : Shape.QUADRILATERAL);
                cells.add(Arrays.stream(shape.face(face, points.length > shape.corners()))
                        .map(place -> points[place])
                        .toArray());
                return;
            }
        }
    }

    public int size() {
        return cells.size();
    }

    public Cell cell(int cell) {
        int[] points = cells.get(cell);
        Vector[] own = new Vector[points.length];
        Arrays.setAll(own, k -> places[points[k]]);
        return new Cell(shapes.get(cell), points, own);
    }

    public Volumes volumes() {
        double[] ofPoints = new double[places.length];
        return new Volumes(
                IntStream.range(0, size())
                        .mapToDouble(cell -> cell(cell).shareVolume(ofPoints))
                        .toArray(),
                ofPoints);
    }

    /** Each point's share of the volume of some elements, which are spread over the mesh by the golden ratio. */
    public double[] volumesOfSample(int most) {
        double[] ofPoints = new double[places.length];
        for (int k = 0; k < Math.min(size(), most); k++) {
            cell(size() <= most ? k : (int) (k * (Math.sqrt(5) - 1) / 2 % 1 * size()))
                    .shareVolume(ofPoints);
        }
        return ofPoints;
    }

    /** Empty outside the body. */
    public Optional<Stencil> stencilAt(Vector place) {
        return locate(place, SLACK).map(found -> found.cell().stencil(found.natural()));
    }

    /** For the stress across a plane. Shells overlap where they meet, and the one that carries that stress is the one most square to the plane. */
    Optional<Stencil> stencilAt(Vector place, Vector normal) {
        return locate(
                        place,
                        SLACK,
                        cell -> thickness(cell) == 0
                                ? 0
                                : SLACK / 3 * Math.abs(director(cell).dot(normal)))
                .map(found -> found.cell().stencil(found.natural()));
    }

    /** The same within the piece of the mesh that has a point. */
    Optional<Stencil> stencilAt(Vector place, int point) {
        return locate(place, SLACK, cell -> isJoined(point(cell, 0), point) ? 0 : Double.POSITIVE_INFINITY)
                .map(found -> found.cell().stencil(found.natural()));
    }

    /** Whether a way through cells that share points leads from one to the other. Each shell of a joint has its own. */
    synchronized boolean isJoined(int point, int other) {
        if (pieces == null) {
            pieces = IntStream.range(0, places.length).toArray();
            for (int[] cell : cells) {
                for (int each : cell) {
                    pieces[pieceOf(each)] = pieceOf(cell[0]);
                }
            }
        }
        return pieceOf(point) == pieceOf(other);
    }

    private int pieceOf(int point) {
        int own = point;
        while (pieces[own] != own) {
            pieces[own] = pieces[pieces[own]];
            own = pieces[own];
        }
        return own;
    }

    /** The normal of a cell that is made of a shell. */
    private Vector director(int cell) {
        return places[point(cell, shape(cell).corners() / 2)]
                .minus(places[point(cell, 0)])
                .unit();
    }

    /** Whether a place lies in a shell that stands across a cell's own. Such shells overlap at their joint. */
    boolean isInCrossingShell(Vector place, int cell) {
        return thickness(cell) > 0
                && locate(
                                place,
                                10 * INSIDE,
                                other -> thickness(other) > 0
                                                && Math.abs(director(other).dot(director(cell))) < BodyPoints.SMOOTH
                                        ? 0
                                        : Double.POSITIVE_INFINITY)
                        .isPresent();
    }

    public boolean holds(Vector place) {
        return locate(place, 10 * INSIDE).isPresent();
    }

    /** The shortest edge of the element at a place; outside the body, the whole model's extent. */
    public double spacingAt(Vector place) {
        return locate(place, SLACK).map(found -> found.cell().shortestEdge()).orElse(extent);
    }

    /** The diagonal of the box about all elements. */
    public double extent() {
        return extent;
    }

    private record Located(int index, Cell cell, Vector natural) {}

    private Optional<Located> locate(Vector place, double slack) {
        return locate(place, slack, cell -> 0);
    }

    /** A cell's handicap counts as lying so far outside it. */
    private Optional<Located> locate(Vector place, double slack, IntToDoubleFunction handicap) {
        Located[] nearest = new Located[1];
        double[] least = {slack};
        index.cheapest(
                (boxes, start) -> BoxTree.holds(boxes, start, place) ? INSIDE : Double.POSITIVE_INFINITY,
                candidate -> {
                    double behind = handicap.applyAsDouble(candidate);
                    if (behind > slack) {
                        return behind;
                    }
                    Cell cell = cell(candidate);
                    Vector natural = cell.locate(place);
                    double excess = cell.excess(natural) + behind;
                    if (excess < least[0]) {
                        least[0] = excess;
                        nearest[0] = new Located(candidate, cell, natural);
                    }
                    return excess;
                },
                slack);
        return Optional.ofNullable(nearest[0]);
    }

    Frame frame() {
        return frame;
    }

    /** That of a shell's face lies off its node. */
    public Vector place(int point) {
        return places[point];
    }

    Shape shape(int cell) {
        return shapes.get(cell);
    }

    int[] points(int cell) {
        return cells.get(cell);
    }

    int point(int cell, int place) {
        return cells.get(cell)[place];
    }

    boolean isQuadratic(int cell) {
        return cells.get(cell).length > shapes.get(cell).corners();
    }
}
