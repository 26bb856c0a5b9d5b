package org.perdure.fracture.internal.crack;

import java.util.Optional;
import java.util.Set;
import org.perdure.api.Batch;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.fracture.Front;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.Term;
import org.perdure.fracture.Yielding;
import org.perdure.fracture.internal.keys.CrackKeys;

/** A shape that knows nothing of the part, in a wall. Its depth ends there, and it takes away the share a/t of the section. */
record WallLimit(Geometry shape, LinearSum wall) implements Geometry {
    private static final double LEAST_LIGAMENT = 1e-6;

    /** The wall is the thickness, or else a shaft's, or else the width. */
    static Geometry of(Geometry shape, Inputs inputs) {
        if (shape.knowsItsSection()) {
            return shape;
        }
        Optional<LinearSum> wall = CrackKeys.wall(inputs)
                .or(() -> Optional.of(CrackKeys.WIDTH)
                        .filter(inputs::has)
                        .map(width -> LinearSum.of(inputs.column(width))));
        wall.ifPresent(any -> inputs.rule("the crack ends at the wall"));
        return wall.<Geometry>map(found -> new WallLimit(shape, found)).orElse(shape);
    }

    @Override
    public Set<Term> terms() {
        return shape.terms();
    }

    @Override
    public boolean hasLength() {
        return shape.hasLength();
    }

    @Override
    public boolean hasArea() {
        return shape.hasArea();
    }

    @Override
    public boolean hasFrontLength() {
        return shape.hasFrontLength();
    }

    @Override
    public boolean isBuried() {
        return shape.isBuried();
    }

    @Override
    public String ending() {
        return shape.ending();
    }

    @Override
    public double[] kinks() {
        return shape.kinks();
    }

    /** A crack of known area is taken as a half ellipse, and any other as endlessly long. */
    @Override
    public Yielding yielding(Inputs inputs) {
        Yielding own = shape.yielding(inputs);
        return (batch, term, depth, length, net, result) -> {
            own.reference(batch, term, depth, length, net, result);
            if (net && term == Term.TENSION) {
                double[] thickness = wall.read(batch);
                Front front = shape.hasArea() ? shape.front(batch) : null;
                for (int i = 0; i < batch.size(); i++) {
                    double halfLength = front == null
                            ? Double.POSITIVE_INFINITY
                            : 2 * front.area(i, depth[i], length[i]) / (Math.PI * depth[i]);
                    double lost = depth[i] / thickness[i] / (1 + thickness[i] / halfLength);
                    result[i] = Math.max(result[i], 1 / Math.max(1 - lost, LEAST_LIGAMENT));
                }
            }
        };
    }

    @Override
    public Front front(Batch batch) {
        return new WalledFront(shape.front(batch), wall.read(batch), batch.size());
    }

    private record WalledFront(Front own, double[] wall, int size) implements Front {
        @Override
        public void start(double[] depth, double[] length) {
            own.start(depth, length);
        }

        @Override
        public void moveTo(double[] depth, double[] length) {
            own.moveTo(depth, length);
        }

        @Override
        public void intensity(int point, Term term, double[] result) {
            own.intensity(point, term, result);
        }

        @Override
        public int points(boolean uniform) {
            return own.points(uniform);
        }

        @Override
        public void extent(double[] depth, double[] length, double[] result) {
            own.extent(depth, length, result);
            for (int i = 0; i < size; i++) {
                result[i] = Math.max(result[i], depth[i] / wall[i]);
            }
        }

        @Override
        public double area(int sample, double depth, double length) {
            return own.area(sample, depth, length);
        }

        @Override
        public double reach(int sample, double depth) {
            return own.reach(sample, depth);
        }

        @Override
        public void check(int sample, double depth, double length) {
            own.check(sample, depth, length);
        }

        @Override
        public void frontLength(double[] depth, double[] length, double[] result) {
            own.frontLength(depth, length, result);
        }
    }
}
