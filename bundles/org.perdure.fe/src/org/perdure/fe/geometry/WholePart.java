package org.perdure.fe.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perdure.numerics.tensor.Vector;

/**
 * The part that a model stands for: with its mirror images and its other sectors, and turned about its axis if it is axisymmetric. The third
 * coordinate of an axisymmetric part is then the hoop direction at the model's section. A cut that is no symmetry
 * plane is mirrored too, as the best guess at what lies beyond. Many threads may share it.
 */
public final class WholePart {
    /** In tolerances of the coordinates: how far inside a surface a ray must start to run along it. */
    static final double CLEARANCE = 10;

    /** A ray that has passed so many mirrors never ends. */
    private static final int MOST_MIRRORS = 24;
    /** The sine of the angle up to which a ray only grazes a cut. */
    private static final double GLANCING = 0.5;
    /** A straight ray is a curve in an axisymmetric section. It is followed in chords of this angle about the axis. */
    private static final double CHORD = Math.toRadians(8);

    private final Boundary boundary;
    private final Mesh mesh;
    private final List<Boundary.Mirror> mirrors;

    /** A place of the model, and a direction there. */
    private record Image(Vector place, Vector direction) {}

    /** The nodes that give the stress at a place, and a direction there. */
    public record Probe(Stencil stencil, Vector direction) {}

    /** What a ray looks for. */
    enum Aim {
        /** The free surface through which it leaves the part. */
        EXIT,
        /** The same, or a cut that is no symmetry plane. */
        EXIT_OR_CUT,
        /** The free surface through which it enters the part, as far as that is known. */
        ENTRY
    }

    public WholePart(Boundary boundary) {
        this.boundary = boundary;
        mesh = boundary.mesh();
        mirrors = boundary.mirrors();
    }

    public Boundary boundary() {
        return boundary;
    }

    /** Where the model has a place of the part, and a direction at it. */
    private Image inModel(Vector place, Vector direction, List<Boundary.Mirror> through) {
        double radius = Math.sqrt(place.x() * place.x() + place.z() * place.z());
        if (!mesh.frame().isAxisymmetric() || radius == 0) {
            Image image = folded(place, direction, through, new ArrayList<>());
            return boundary.ring()
                    .map(ring -> {
                        int by = ring.turnsInto(image.place());
                        return by == 0
                                ? image
                                : new Image(
                                        ring.sectors().moved(image.place(), by),
                                        ring.sectors().turned(image.direction(), by));
                    })
                    .orElse(image);
        }
        return folded(
                new Vector(radius, place.y(), 0),
                turned(direction, place.x() / radius, -place.z() / radius),
                through,
                new ArrayList<>());
    }

    /** The place that has the same stress, by the part's symmetries. Beyond another cut, that lies outside the model. */
    public Vector bySymmetry(Vector place) {
        return inModel(
                        place,
                        Vector.ZERO,
                        mirrors.stream().filter(Boundary.Mirror::isSymmetry).toList())
                .place();
    }

    private boolean isBeyond(Boundary.Mirror mirror, Vector place) {
        return mirror.clearance(place) < 0 && !(mirror.isPassed() && mesh.holds(place));
    }

    private static Vector turned(Vector way, double cosine, double sine) {
        return new Vector(cosine * way.x() - sine * way.z(), way.y(), sine * way.x() + cosine * way.z());
    }

    /** It lists the normals of the mirrors that it uses. */
    private Image folded(Vector start, Vector heading, List<Boundary.Mirror> through, List<Vector> passed) {
        Vector place = start;
        Vector direction = heading;
        for (int settled = 0, k = 0; settled < through.size() && passed.size() < 50 * MOST_MIRRORS; k++) {
            Boundary.Mirror mirror = through.get(k % through.size());
            settled++;
            if (isBeyond(mirror, place)) {
                place = place.plus(-2 * mirror.clearance(place), mirror.inward());
                direction = direction.mirrored(mirror.inward());
                passed.add(mirror.inward());
                settled = 1;
            }
        }
        return new Image(place, direction);
    }

    /** A place of the part, and a direction there, as the model's results see them; empty outside the part. */
    public Optional<Probe> probe(Vector place, Vector direction) {
        Image image = inModel(place, direction, mirrors);
        return mesh.stencilAt(image.place(), image.direction()).map(stencil -> new Probe(stencil, image.direction()));
    }

    /** Whether a place lies within the part's true outline. */
    public boolean holds(Vector place) {
        return mesh.holds(inModel(place, Vector.ZERO, mirrors).place());
    }

    /** Where a ray leaves the part, along a unit vector. */
    public Boundary.Crossing exit(Vector origin, Vector direction) {
        return cast(origin, direction, Aim.EXIT);
    }

    /** The direction is a unit vector. */
    Boundary.Crossing cast(Vector origin, Vector direction, Aim aim) {
        if (!mesh.frame().isAxisymmetric() || Math.abs(origin.z()) + Math.abs(direction.z()) < 1e-4) {
            return straight(origin, direction, aim, Double.POSITIVE_INFINITY);
        }
        double from = 0;
        while (from < 4 * mesh.extent()) {
            Vector start = origin.plus(from, direction);
            double radius = Math.hypot(start.x(), start.z());
            double sideways = Math.abs(start.x() * direction.z() - start.z() * direction.x())
                    / Math.max(radius, Double.MIN_NORMAL);
            double length = Math.max(radius, mesh.extent() / 500) * Math.min(CHORD / (sideways + 1e-9), 0.7);
            Vector end = start.plus(length, direction);
            Vector inSection = new Vector(radius, start.y(), 0);
            Vector chord = new Vector(Math.hypot(end.x(), end.z()), end.y(), 0).minus(inSection);
            Boundary.Crossing found = straight(inSection, chord.unit(), aim, chord.length());
            if (Double.isFinite(found.distance())) {
                double distance = from + length * Math.min(found.distance() / chord.length(), 1);
                Vector there = origin.plus(distance, direction);
                double angle = Math.atan2(there.z(), there.x());
                return new Boundary.Crossing(distance, turned(found.inward(), Math.cos(angle), Math.sin(angle)));
            }
            from += length;
        }
        return Boundary.Crossing.NONE;
    }

    private Boundary.Crossing straight(Vector origin, Vector heading, Aim aim, double reach) {
        List<Vector> passed = new ArrayList<>();
        Image leg = folded(origin, heading, mirrors, passed);
        double gone = 0;
        for (int count = 0; count < MOST_MIRRORS && gone < reach; count++) {
            Boundary.Mirror next = null;
            double length = reach - gone;
            for (Boundary.Mirror mirror : mirrors) {
                double approach = -leg.direction().dot(mirror.inward());
                if (approach > 1e-9
                        && mirror.clearance(leg.place()) < length * approach
                        && (!mirror.isPassed() || endsAt(mirror, leg, approach))) {
                    length = Math.max(mirror.clearance(leg.place()) / approach, 0);
                    next = mirror;
                }
            }
            Boundary.Crossing found =
                    boundary.crossing(leg.place(), leg.direction(), aim == Aim.ENTRY ? -1 : 1, length);
            if (Double.isFinite(found.distance())) {
                return unfolded(gone + found.distance(), found.inward(), passed);
            } else if (next == null || aim == Aim.ENTRY && !next.isSymmetry()) {
                break;
            }
            gone += length;
            if (aim == Aim.EXIT_OR_CUT && !next.isSymmetry() && -leg.direction().dot(next.inward()) > GLANCING) {
                return unfolded(gone, next.inward(), passed);
            }
            leg = new Image(
                    leg.place().plus(length, leg.direction()), leg.direction().mirrored(next.inward()));
            passed.add(next.inward());
        }
        return Boundary.Crossing.NONE;
    }

    /** Whether a ray leaves the model where it crosses a mirror's plane. */
    private boolean endsAt(Boundary.Mirror mirror, Image leg, double approach) {
        double clearance = mirror.clearance(leg.place());
        Vector there = leg.place().plus(clearance / approach, leg.direction());
        return clearance > -CLEARANCE * mesh.frame().tolerance()
                && !mesh.holds(there.plus(-mesh.extent() / 500, mirror.inward()));
    }

    private static Boundary.Crossing unfolded(double distance, Vector inward, List<Vector> passed) {
        Vector normal = inward;
        for (int k = passed.size() - 1; k >= 0; k--) {
            normal = normal.mirrored(passed.get(k));
        }
        return new Boundary.Crossing(distance, normal);
    }
}
