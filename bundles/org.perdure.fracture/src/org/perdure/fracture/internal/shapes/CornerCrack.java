package org.perdure.fracture.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.Front;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.Yielding;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.numerics.batch.BatchMath;

/** A quarter-elliptical crack in the corner of a plate (Newman and Raju 1984). */
public final class CornerCrack implements CrackShape {
    private static final Diagnostic NARROW = Diagnostic.invalid(
            "corner-section",
            "The width is below the thickness, where the corner crack's solution underrates K; swap them, and the crack's two sizes.");
    private static final Diagnostic SLENDER = Diagnostic.invalid(
            "crack-aspect", "The crack's a/c is below 0.2, beyond the range of Newman and Raju's solution.");

    @Override
    public List<Input> inputs() {
        List<Input> all =
                new ArrayList<>(List.of(CrackKeys.DEPTH, CrackKeys.HALF_LENGTH, CrackKeys.THICKNESS, CrackKeys.WIDTH));
        all.addAll(Ellipse.INPUTS);
        return all;
    }

    @Override
    public Geometry prepare(Inputs inputs) {
        inputs.rule("corner crack by Newman and Raju");
        return new Corner(Plate.read(inputs), new Ellipse(inputs, CrackKeys.DEPTH, Ellipse.QUARTER, true));
    }

    private record Corner(Plate plate, Ellipse ellipse) implements EllipseInPlate {
        @Override
        public Front front(Batch batch) {
            return new CornerFront(batch, this);
        }

        @Override
        public Yielding yielding(Inputs inputs) {
            return plate.yielding(0.5);
        }
    }

    private static final class CornerFront extends OpenFront {
        private final Ellipse ellipse;
        private final double[] power;

        CornerFront(Batch batch, Corner corner) {
            super(batch, corner.plate(), 0.64);
            ellipse = corner.ellipse();
            power = batch.scratch();
        }

        @Override
        public void start(double[] depth, double[] length) {
            ellipse.fill(batch, depth, length);
        }

        @Override
        protected void underTension(double[] a, double[] c) {
            BatchMath.roughPower(ratio, 1.65, power, size);
            for (int i = 0; i < size; i++) {
                boolean deep = ratio[i] > 1;
                double r = deep ? 1 / ratio[i] : ratio[i];
                double square = x[i] * x[i];
                double lambda = Math.min(c[i] / width[i], 1) * Math.sqrt(x[i]);
                double ofWidth = 1 + lambda * (-0.2 + lambda * (9.4 + lambda * (-19.4 + 27.1 * lambda)));
                double common = series(r, square, deep)
                        * ofWidth
                        * Math.sqrt(Math.PI * a[i] / (1 + 1.464 * (deep ? 1 / power[i] : power[i])));
                // For a > c the factors g1 and g2 have c/t in place of a/t.
                double reach = deep ? square * r * r : square;
                tension[0][i] = common * (1.08 + 0.15 * reach) * (deep ? Math.sqrt(r) : 1);
                tension[1][i] = common * (1.08 + 0.4 * reach) * (deep ? 1 : Math.sqrt(r));
            }
        }

        private static double series(double r, double square, boolean deep) {
            if (deep) {
                return Math.sqrt(r) * (1.08 - 0.03 * r) + r * r * (0.375 - 0.25 * square) * square;
            }
            double fifth = (1 - r) * (1 - r) * (1 - r) * (1 - r) * (1 - r);
            double third = -0.5 + 0.25 * r + 14.8 * fifth * fifth * fifth;
            return 1.08 - 0.03 * r + (-0.44 + 1.06 / (0.3 + r) + third * square) * square;
        }

        @Override
        public void extent(double[] depth, double[] length, double[] result) {
            for (int i = 0; i < size; i++) {
                result[i] = Math.max(depth[i] / thickness[i], length[i] / width[i]);
            }
        }

        @Override
        public void frontLength(double[] a, double[] c, double[] result) {
            Ellipse.perimeter(Ellipse.QUARTER, a, c, result, size);
        }

        @Override
        public double area(int sample, double depth, double length) {
            return Ellipse.QUARTER * depth * length;
        }

        @Override
        public void check(int sample, double a, double c) {
            super.check(sample, a, c);
            if (2 * c > width[sample]) {
                batch.warn(sample, SurfaceCrack.TOO_WIDE);
            }
            if (width[sample] < thickness[sample]) {
                batch.warn(sample, NARROW);
            }
            if (a < 0.2 * c) {
                batch.warn(sample, SLENDER);
            }
        }
    }
}
