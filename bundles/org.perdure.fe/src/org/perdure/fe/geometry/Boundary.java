package org.perdure.fe.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import org.perdure.numerics.tensor.Vector;

/** A body's free surfaces, and its cuts. It finds the way of a crack from the nearest surface through the section. */
public final class Boundary {
    private static final int MOST_MIRRORS = 16;
    /** The sine of the angle up to which a way that meets a cut goes on just inside it. */
    private static final double GLANCING = 0.5;

    private final Mesh mesh;
    private final double tolerance;
    private final List<Facet> all;
    /** For each facet, the cut that it lies on, or null. */
    private final Cut[] cuts;

    private final List<Facet> free = new ArrayList<>();
    private final BoxTree ofAll;
    private final BoxTree ofFree;

    /** Two points at one place are one node if they are alike, and otherwise belong to parts that only touch. */
    public Boundary(Mesh mesh, List<Cut> planes, BiPredicate<Integer, Integer> alike) {
        this.mesh = mesh;
        tolerance = mesh.frame().tolerance();
        all = Skin.of(mesh, alike);
        cuts = new Cut[all.size()];
        Cut axis = new Cut(Vector.along(0), 0, true);
        for (int k = 0; k < cuts.length; k++) {
            Facet facet = all.get(k);
            cuts[k] = mesh.frame().isAxisymmetric() && facet.corners().allMatch(corner -> corner.x() <= tolerance)
                    ? axis
                    : planes.stream()
                            .filter(plane -> liesOn(facet, plane))
                            .findFirst()
                            .orElse(null);
            if (cuts[k] == null) {
                free.add(facet);
            }
        }
        ofAll = index(all);
        ofFree = index(free);
    }

    private boolean liesOn(Facet facet, Cut plane) {
        Frame frame = mesh.frame();

        return Math.abs(frame.toFile(facet.inward()).dot(plane.normal())) > 0.9
                && facet.corners()
                        .allMatch(corner ->
                                Math.abs(frame.toFile(corner).dot(plane.normal()) - plane.offset()) <= 10 * tolerance);
    }

    private BoxTree index(List<Facet> facets) {
        double[] boxes = new double[BoxTree.WIDTH * facets.size()];
        for (int k = 0; k < facets.size(); k++) {
            int start = BoxTree.WIDTH * k;
            BoxTree.empty(boxes, start);
            facets.get(k).corners().forEach(corner -> BoxTree.include(boxes, start, corner, tolerance));
        }
        return new BoxTree(boxes);
    }

    public boolean hasFreeSurface() {
        return !free.isEmpty();
    }

    public boolean touches(Cut plane) {
        return Arrays.asList(cuts).contains(plane);
    }

    private Facet nearestTo(Vector place) {
        return free.get(ofFree.cheapest(
                BoxTree.distanceFrom(place),
                k -> free.get(k).nearestTo(place).minus(place).length(),
                Double.POSITIVE_INFINITY));
    }

    /** The free surface nearest to a place, unless it is out of reach. */
    public Optional<Stencil> surfaceNear(Vector place, double reach) {
        Vector found = nearestTo(place).nearestTo(place);
        return found.minus(place).length() <= reach ? mesh.stencilAt(found) : Optional.empty();
    }

    /** The way through a place, from the nearest free surface, of which there must be one. */
    public CrackPath pathThrough(Vector place) {
        Facet nearest = nearestTo(place);
        Vector start = nearest.nearestTo(place);
        Vector offset = place.minus(start);
        // A place on a curved face may lie just outside its facets.
        boolean outside = offset.dot(nearest.inward()) < 0 && offset.length() < nearest.size() / 4;
        return offset.length() <= tolerance || outside
                ? follow(start, normalAt(start, nearest), 0)
                : follow(start, offset.unit(), offset.length());
    }

    /** How far the nearest free surface lies to the side of a way, at a depth and within a plane; endless if there is none. */
    public double roomBeside(CrackPath path, double depth, Vector normal) {
        Vector side = path.inward().cross(normal);
        if (side.length() < GLANCING) {
            return Double.POSITIVE_INFINITY;
        }
        Vector origin = path.start().plus(depth, path.inward());
        return Math.min(room(origin, side.unit()), room(origin, side.unit().times(-1)));
    }

    private double room(Vector origin, Vector direction) {
        IntToDoubleFunction exit = facet -> {
            double distance = free.get(facet).exit(origin, direction);
            return distance > -tolerance ? Math.max(distance, 0) : Double.POSITIVE_INFINITY;
        };
        int hit = ofFree.cheapest(BoxTree.entryOf(origin, direction), exit, Double.POSITIVE_INFINITY);
        return hit < 0 ? Double.POSITIVE_INFINITY : exit.applyAsDouble(hit);
    }

    private Vector normalAt(Vector place, Facet nearest) {
        Vector[] sum = {nearest.inward().times(1e-6)};
        ofFree.cheapest(
                BoxTree.distanceFrom(place),
                k -> {
                    Facet facet = free.get(k);
                    if (facet.nearestTo(place).minus(place).length() <= tolerance) {
                        sum[0] = sum[0].plus(facet.angleAt(place, tolerance), facet.inward());
                    }
                    return Double.POSITIVE_INFINITY;
                },
                tolerance);
        return sum[0].unit();
    }

    private CrackPath follow(Vector start, Vector inward, double depth) {
        List<CrackPath.Leg> legs = new ArrayList<>(List.of(new CrackPath.Leg(0, start, inward, null)));
        double reach = 0;
        while (legs.size() <= MOST_MIRRORS) {
            CrackPath.Leg leg = legs.get(legs.size() - 1);
            int hit = ofAll.cheapest(
                    BoxTree.entryOf(leg.origin(), leg.direction()), k -> exit(k, leg), Double.POSITIVE_INFINITY);
            if (hit < 0) {
                break;
            }
            double length = Math.max(exit(hit, leg), 0);
            reach += length;
            Vector side = all.get(hit).inward();
            double approach = -leg.direction().dot(side);
            if (cuts[hit] == null || !cuts[hit].mirrors() && approach > GLANCING) {
                break;
            }
            Vector there = leg.origin().plus(length, leg.direction());
            legs.add(
                    cuts[hit].mirrors()
                            ? new CrackPath.Leg(reach, there, leg.direction().mirrored(side), side)
                            : new CrackPath.Leg(
                                    reach,
                                    there,
                                    leg.direction().plus(approach + 1e-3, side).unit(),
                                    null));
        }
        // No free surface is nearer to the place than its depth.
        return new CrackPath(mesh, legs, depth, Math.max(reach, Math.max(2 * depth, tolerance)));
    }

    /** A ray that starts on a cut may leave through it at once, but not through the surface that it starts from. */
    private double exit(int facet, CrackPath.Leg leg) {
        double distance = all.get(facet).exit(leg.origin(), leg.direction());
        return distance > (cuts[facet] != null ? -tolerance : tolerance) ? distance : Double.POSITIVE_INFINITY;
    }
}
