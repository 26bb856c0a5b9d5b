package org.perdure.fe.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;

/** The straight way from a free surface through a place, to the far side of the section. It is folded at each mirror. */
public final class CrackPath {
    private final Mesh mesh;
    private final List<Leg> legs;
    private final double depth;
    private final double thickness;

    /** From a distance on. The mirror is the normal of the plane that it starts at, or null. */
    record Leg(double from, Vector origin, Vector direction, Vector mirror) {}

    /** A place on the way, and the mirrors before it. */
    public record Station(double distance, Stencil stencil, List<Vector> mirrors) {

        /** The stress as the start of the way would see it, were there no mirrors. */
        public Tensor stress(StressField field) {
            Tensor own = field.at(stencil);
            if (mirrors.isEmpty()) {
                return own;
            }
            Vector[] axes = {Vector.along(0), Vector.along(1), Vector.along(2)};
            for (Vector mirror : mirrors) {
                Arrays.setAll(axes, k -> axes[k].mirrored(mirror));
            }
            return new Tensor(
                    own.normal(axes[0]),
                    own.normal(axes[1]),
                    own.normal(axes[2]),
                    own.traction(axes[0]).dot(axes[1]),
                    own.traction(axes[1]).dot(axes[2]),
                    own.traction(axes[0]).dot(axes[2]));
        }
    }

    CrackPath(Mesh mesh, List<Leg> legs, double depth, double thickness) {
        this.mesh = mesh;
        this.legs = legs;
        this.depth = depth;
        this.thickness = thickness;
    }

    /** Of the place below the surface. */
    public double depth() {
        return depth;
    }

    public double thickness() {
        return thickness;
    }

    Vector start() {
        return legs.get(0).origin();
    }

    /** The surface's normal, into the body. */
    public Vector inward() {
        return legs.get(0).direction();
    }

    /** Empty where the model has no element. */
    public Optional<Station> at(double distance) {
        List<Vector> mirrors = new ArrayList<>();
        Leg last = legs.get(0);
        for (int k = 1; k < legs.size() && legs.get(k).from() <= distance; k++) {
            last = legs.get(k);
            Optional.ofNullable(last.mirror()).ifPresent(mirrors::add);
        }
        return mesh.stencilAt(last.origin().plus(distance - last.from(), last.direction()))
                .map(stencil -> new Station(distance, stencil, mirrors));
    }
}
