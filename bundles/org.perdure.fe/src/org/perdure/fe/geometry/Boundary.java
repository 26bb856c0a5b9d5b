package org.perdure.fe.geometry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perdure.fe.results.Sectors;
import org.perdure.numerics.tensor.Vector;

/** A body's free surfaces, and the planes and the sides of a sector at which its model ends. */
public final class Boundary {
    /** How far the edge of a curved shell may lean out of a plane, over its thickness. */
    private static final double LEAN = 0.2;

    /** How far outside a shell's face the other shell of a joint is looked for, over its thickness. */
    private static final double BEYOND = 0.01;

    private final Mesh mesh;
    private final double tolerance;
    private final List<Facet> free = new ArrayList<>();
    private final Map<Cut, Mirror> mirrors = new LinkedHashMap<>();
    private final BoxTree index;
    /** Null unless the model is a sector. */
    private final SectorRing ring;

    private boolean hasSides;

    /**
     * A cut in the frame's axes, with its normal into the model.
     *
     * @param isPassed whether the model goes on beyond the plane elsewhere, as where a blade overhangs its sector
     */
    record Mirror(Vector inward, double offset, boolean isSymmetry, boolean isPassed) {
        /** Below zero outside the model. */
        double clearance(Vector place) {
            return place.dot(inward) - offset;
        }
    }

    /**
     * The nearest point of a free surface.
     *
     * @param inward the surface's normal there, or at an edge the mean of its faces'
     * @param depth of the place below it
     */
    public record Foot(Vector point, Vector inward, double depth) {}

    /** Where a ray crosses a free surface, and that surface's normal into the body. */
    public record Crossing(double distance, Vector inward) {
        static final Crossing NONE = new Crossing(Double.POSITIVE_INFINITY, Vector.ZERO);
    }

    /** Two points at one place are one node if they are alike, and otherwise belong to parts that only touch. */
    public Boundary(Mesh mesh, List<Cut> planes, Optional<Sectors> sectors, BiPredicate<Integer, Integer> alike) {
        this.mesh = mesh;
        ring = sectors.map(own -> new SectorRing(mesh, own)).orElse(null);
        Frame frame = mesh.frame();
        tolerance = frame.tolerance();
        if (frame.isAxisymmetric()) {
            mirrors.put(new Cut(Vector.ZERO, 0, true), new Mirror(Vector.along(0), 0, true, false));
        }
        for (Facet facet : Skin.of(mesh, alike)) {
            Optional<Cut> cut =
                    planes.stream().filter(plane -> liesOn(facet, plane)).findFirst();
            cut.ifPresent(plane -> mirrors.computeIfAbsent(plane, any -> mirror(plane, facet)));
            boolean isSide = ring != null && ring.goesOnBeyond(facet);
            hasSides |= isSide;
            if (cut.isEmpty()
                    && !isSide
                    && !(frame.isAxisymmetric() && facet.corners().allMatch(corner -> corner.x() <= tolerance))) {
                free.add(facet);
            }
        }
        double[] boxes = new double[BoxTree.WIDTH * free.size()];
        for (int k = 0; k < free.size(); k++) {
            int start = BoxTree.WIDTH * k;
            BoxTree.empty(boxes, start);
            free.get(k).corners().forEach(corner -> BoxTree.include(boxes, start, corner, tolerance));
        }
        index = new BoxTree(boxes);
    }

    private boolean liesOn(Facet facet, Cut plane) {
        Frame frame = mesh.frame();
        return Math.abs(frame.toFile(facet.inward()).dot(plane.normal())) > 0.9
                && facet.corners()
                        .allMatch(corner -> Math.abs(frame.toFile(corner).dot(plane.normal()) - plane.offset())
                                <= 10 * tolerance + LEAN * mesh.thickness(facet.cell()));
    }

    private Mirror mirror(Cut plane, Facet onIt) {
        Vector normal = mesh.frame().fromFile(plane.normal());
        double sense = Math.signum(normal.dot(onIt.inward())) / normal.length();
        Vector inward = normal.times(sense);
        double offset = sense * plane.offset();
        boolean isPassed = IntStream.range(0, mesh.size())
                .flatMap(cell -> IntStream.of(mesh.points(cell)))
                .anyMatch(point -> mesh.place(point).dot(inward) < offset - WholePart.CLEARANCE * tolerance);
        return new Mirror(inward, offset, plane.mirrors(), isPassed);
    }

    public boolean hasFreeSurface() {
        return !free.isEmpty();
    }

    public boolean touches(Cut plane) {
        return mirrors.containsKey(plane);
    }

    /** Whether any face meets the next sector. */
    public boolean hasSides() {
        return hasSides;
    }

    Optional<SectorRing> ring() {
        return Optional.ofNullable(ring);
    }

    Mesh mesh() {
        return mesh;
    }

    List<Mirror> mirrors() {
        return List.copyOf(mirrors.values());
    }

    /** Those of the solids, without the ones at which the model ends and the part goes on. */
    public List<Face> freeFaces() {
        Map<Integer, List<Facet>> byElement =
                free.stream().collect(Collectors.groupingBy(facet -> mesh.element(facet.cell())));
        return Skin.faces(mesh).stream()
                .filter(face -> byElement.getOrDefault(face.element(), List.of()).stream()
                        .anyMatch(facet -> facet.inward().dot(face.normal()) < -0.9))
                .toList();
    }

    /** The areas of the flat pieces of the free surface. */
    public double[] areas() {
        return free.stream().mapToDouble(Facet::area).toArray();
    }

    public int cellOf(int piece) {
        return free.get(piece).cell();
    }

    /** A place on one piece. Two shares that lie evenly from 0 to 1 give places that lie evenly on it. */
    public Vector onPiece(int piece, double one, double other) {
        return free.get(piece).sample(one, other);
    }

    private Facet nearestTo(Vector place) {
        IntToDoubleFunction distance = k -> {
            Vector nearest = free.get(k).nearestTo(place);
            return nearest.minus(place).length() + (isCovered(free.get(k), nearest, Vector.ZERO) ? mesh.extent() : 0);
        };
        return free.get(index.cheapest(BoxTree.distanceFrom(place), distance, Double.POSITIVE_INFINITY));
    }

    /** Whether a way out of a facet leads into another shell, so that the facet is no free surface there. */
    private boolean isCovered(Facet facet, Vector onIt, Vector way) {
        return mesh.isInCrossingShell(
                onIt.plus(BEYOND * mesh.thickness(facet.cell()), way.minus(facet.inward())), facet.cell());
    }

    /** The surface nearest to a place, unless it is out of reach. Where shells overlap, it is that of the one which has a point. */
    public Optional<Stencil> surfaceNear(Vector place, double reach, int point) {
        int found = index.cheapest(
                BoxTree.distanceFrom(place),
                k -> mesh.isJoined(mesh.point(free.get(k).cell(), 0), point)
                        ? free.get(k).nearestTo(place).minus(place).length()
                        : Double.POSITIVE_INFINITY,
                reach);
        return found < 0 ? Optional.empty() : mesh.stencilAt(free.get(found).nearestTo(place), point);
    }

    /** There must be a free surface. That of the next sector counts too. */
    public Foot footOf(Vector place) {
        Foot nearest = ownFootOf(place);
        for (int by = -1; ring != null && by <= 1; by += 2) {
            Foot other = ownFootOf(ring.sectors().moved(place, by));
            Vector point = ring.sectors().moved(other.point(), -by);
            if (point.minus(place).length() < nearest.point().minus(place).length() - tolerance) {
                nearest = new Foot(point, ring.sectors().turned(other.inward(), -by), other.depth());
            }
        }
        return nearest;
    }

    private Foot ownFootOf(Vector place) {
        Facet nearest = nearestTo(place);
        Vector point = nearest.nearestTo(place);
        Vector offset = place.minus(point);
        if (offset.length() > WholePart.CLEARANCE * tolerance && offset.dot(nearest.inward()) >= 0) {
            return new Foot(point, offset.unit(), offset.length());
        }
        Vector inward = normalAt(point, nearest);
        // A place on a curved face may lie just outside its facets.
        return new Foot(point, inward, offset.length() > tolerance && offset.dot(inward) > 0 ? offset.length() : 0);
    }

    private Vector normalAt(Vector place, Facet nearest) {
        double reach = WholePart.CLEARANCE * tolerance;
        Vector[] sum = {nearest.inward().times(1e-6)};
        index.cheapest(
                BoxTree.distanceFrom(place),
                k -> {
                    Facet facet = free.get(k);
                    if (facet.nearestTo(place).minus(place).length() <= reach) {
                        sum[0] = sum[0].plus(facet.angleAt(place, reach), facet.inward());
                    }
                    return Double.POSITIVE_INFINITY;
                },
                reach);
        for (Mirror mirror : mirrors.values()) {
            if (Math.abs(mirror.clearance(place)) <= reach) {
                sum[0] = sum[0].plus(-(1 - 1e-9) * sum[0].dot(mirror.inward()), mirror.inward());
            }
        }
        return sum[0].unit();
    }

    /** The first within a reach. The sense is 1 for a ray that leaves the body, and -1 for one that enters it. */
    Crossing crossing(Vector origin, Vector direction, int sense, double reach) {
        Crossing first = ownCrossing(origin, direction, sense, reach);
        for (int by = 1; ring != null && by < ring.sectors().count(); by++) {
            Crossing other = ownCrossing(
                    ring.sectors().moved(origin, by),
                    ring.sectors().turned(direction, by),
                    sense,
                    Math.min(reach, first.distance()));
            if (other.distance() < first.distance()) {
                first = new Crossing(other.distance(), ring.sectors().turned(other.inward(), -by));
            }
        }
        return first;
    }

    private Crossing ownCrossing(Vector origin, Vector direction, int sense, double reach) {
        IntToDoubleFunction distance = facet -> {
            double found = free.get(facet).crossing(origin, direction, sense);
            return found > -tolerance
                            && found <= reach + tolerance
                            && !(sense > 0
                                    && Double.isFinite(found)
                                    && isCovered(free.get(facet), origin.plus(found, direction), direction))
                    ? Math.max(found, 0)
                    : Double.POSITIVE_INFINITY;
        };
        int hit = index.cheapest(BoxTree.entryOf(origin, direction), distance, reach + tolerance);
        return hit < 0
                ? Crossing.NONE
                : new Crossing(distance.applyAsDouble(hit), free.get(hit).inward());
    }
}
