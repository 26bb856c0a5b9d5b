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

/** A semi-elliptical surface crack in a plate (Newman and Raju 1981, 1984). */
public final class SurfaceCrack implements CrackShape {
    static final Diagnostic TOO_WIDE = Diagnostic.invalid(
            "crack-width", "The crack passes half of the width, beyond the range of Newman and Raju's solution.");

    @Override
    public List<Input> inputs() {
        List<Input> all =
                new ArrayList<>(List.of(CrackKeys.DEPTH, CrackKeys.HALF_LENGTH, CrackKeys.THICKNESS, CrackKeys.WIDTH));
        all.addAll(Ellipse.INPUTS);
        all.addAll(Indications.INPUTS);
        return all;
    }

    @Override
    public Geometry prepare(Inputs inputs) {
        inputs.rule("surface crack by Newman and Raju");
        return new Surface(Plate.read(inputs), Indications.atSurface(inputs), false);
    }

    /** A crack that has broken out starts from the sizes of the embedded one, lengthened to the solution's range. */
    record Surface(Plate plate, Indications indications, boolean brokenOut) implements EllipseInPlate {
        @Override
        public Front front(Batch batch) {
            return new SurfaceFront(batch, this);
        }

        @Override
        public Yielding yielding(Inputs inputs) {
            return plate.yielding(1);
        }
    }

    private static final class SurfaceFront extends OpenFront {
        private final Surface surface;
        private final Indications.Merged merged;
        private final double[] cosine;
        private final double[] work;

        SurfaceFront(Batch batch, Surface surface) {
            super(batch, surface.plate(), 0.55);
            this.surface = surface;
            merged = surface.indications().in(batch);
            cosine = batch.scratch();
            work = batch.scratch();
        }

        @Override
        public void start(double[] depth, double[] length) {
            if (surface.brokenOut()) {
                merged.open(depth, length);
            } else {
                merged.start(depth, length);
            }
        }

        @Override
        protected void underTension(double[] a, double[] c) {
            surface.plate().widthCosine(c, width, x, cosine, size);
            BatchMath.roughPower(ratio, 1.65, work, size);
            overShapeFactor(a, cosine, work, tension[1], size);
            thirdCoefficient(ratio, work, size);
            series(ratio, x, work, tension[1], tension[0], size);
            atSurface(ratio, x, tension[0], tension[1], size);
            for (int i = BatchMath.firstOutside(ratio, 0, 1, 0, size); i < size; i++) {
                if (ratio[i] > 1) {
                    deeperThanLong(i, a[i]);
                }
            }
        }

        /** √(πa/Q) with the width's factor; Q = 1 + 1.464·(a/c)^1.65. */
        private static void overShapeFactor(double[] a, double[] cosine, double[] power, double[] result, int size) {
            for (int i = 0; i < size; i++) {
                result[i] = Math.sqrt(Math.PI * a[i] / (cosine[i] * (1 + 1.464 * power[i])));
            }
        }

        /** M3 = 0.5 − 1/(0.65 + a/c) + 14(1 − a/c)²⁴. */
        private static void thirdCoefficient(double[] ratio, double[] result, int size) {
            for (int i = 0; i < size; i++) {
                double rest = 1 - ratio[i];
                double third = rest * rest * rest;
                double sixth = third * third;
                double twelfth = sixth * sixth;
                result[i] = twelfth * twelfth;
            }
            for (int i = 0; i < size; i++) {
                result[i] = 0.5 - 1 / (0.65 + ratio[i]) + 14 * result[i];
            }
        }

        /** Gives the scale times M1 + M2·x² + M3·x⁴. The sum comes as M3. */
        private static void series(
                double[] ratio, double[] x, double[] sum, double[] scale, double[] result, int size) {
            for (int i = 0; i < size; i++) {
                sum[i] = sum[i] * x[i] * x[i] + 0.89 / (0.2 + ratio[i]) - 0.54;
            }
            for (int i = 0; i < size; i++) {
                result[i] = scale[i] * (sum[i] * x[i] * x[i] + 1.13 - 0.09 * ratio[i]);
            }
        }

        private static void atSurface(double[] ratio, double[] x, double[] deepest, double[] result, int size) {
            for (int i = 0; i < size; i++) {
                result[i] = deepest[i] * (1.1 + 0.35 * x[i] * x[i]) * Math.sqrt(ratio[i]);
            }
        }

        private void deeperThanLong(int i, double a) {
            double r = 1 / ratio[i];
            double square = x[i] * x[i];
            double series = Math.sqrt(r) * (1 + 0.04 * r) + r * r * r * r * (0.2 - 0.11 * square) * square;
            double common = series * Math.sqrt(Math.PI * a / (cosine[i] * (1 + 1.464 * Math.pow(r, 1.65))));
            tension[0][i] = common * Math.sqrt(r);
            tension[1][i] = common * (1.1 + 0.35 * r * square);
        }

        @Override
        public void extent(double[] depth, double[] length, double[] result) {
            for (int i = 0; i < size; i++) {
                result[i] = Math.max(depth[i] / thickness[i], 2 * length[i] / width[i]);
            }
        }

        @Override
        public void frontLength(double[] a, double[] c, double[] result) {
            Ellipse.perimeter(Ellipse.HALF, a, c, result, size);
        }

        @Override
        public double area(int sample, double depth, double length) {
            return Ellipse.HALF * depth * length;
        }

        @Override
        public void check(int sample, double a, double c) {
            super.check(sample, a, c);
            if (4 * c > width[sample]) {
                batch.warn(sample, TOO_WIDE);
            }
            merged.check(sample, c);
        }
    }
}
