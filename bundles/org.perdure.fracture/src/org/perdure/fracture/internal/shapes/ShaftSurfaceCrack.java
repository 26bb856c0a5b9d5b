package org.perdure.fracture.internal.shapes;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.Front;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.Term;
import org.perdure.fracture.Yielding;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.fracture.internal.section.Drawable;
import org.perdure.fracture.internal.section.StressPatterns;

/**
 * A crack in the side of a solid shaft, whose front is an arc square to the surface (Forman and Shivakumar 1986). With
 * β = πa/2D and Y = 1 − sin β, K/(σ√πa) is 0.92·(2/π)·sec β·√(tan β/β), times 0.752 + 1.286β + 0.37Y³ in tension and
 * 0.923 + 0.199Y⁴ in bending.
 */
public final class ShaftSurfaceCrack implements CrackShape {
    private static final double DEEPEST = 0.9999;
    private static final double RANGE = 0.6;
    private static final int CURVE_STEPS = 48;
    private static final Diagnostic TOO_DEEP = Diagnostic.invalid(
            "crack-depth",
            "The crack passes 60 % of the diameter, beyond the range of Forman and Shivakumar's solution.");

    @Override
    public List<Input> inputs() {
        return List.of(CrackKeys.DEPTH, CrackKeys.OUTER_DIAMETER, CrackKeys.INNER_DIAMETER, CrackKeys.REVOLUTIONS);
    }

    @Override
    public Geometry prepare(Inputs inputs) {
        inputs.rule("surface crack in a shaft, by Forman and Shivakumar");
        if (inputs.nominal(CrackKeys.INNER_DIAMETER) > 0) {
            inputs.refuse(
                    CrackKeys.INNER_DIAMETER,
                    "this shape is for a solid shaft; assess a hollow one at a point of its finite-element results");
        }
        boolean turns = inputs.has(CrackKeys.REVOLUTIONS);
        if (turns) {
            inputs.rule("a turning shaft bends each part of the front in full, so its bending has the K of tension");
        }
        return new InShaft(inputs.column(CrackKeys.DEPTH), inputs.column(CrackKeys.OUTER_DIAMETER), turns);
    }

    /** The crack in its shaft. */
    public record InShaft(Column initial, Column diameter, boolean turns) implements Geometry {
        @Override
        public Set<Term> terms() {
            return Set.of(Term.TENSION, Term.BENDING, Term.FORCE);
        }

        @Override
        public boolean hasArea() {
            return true;
        }

        @Override
        public boolean hasFrontLength() {
            return true;
        }

        @Override
        public boolean knowsItsSection() {
            return true;
        }

        @Override
        public Front front(Batch batch) {
            return new ArcFront(batch, this);
        }

        /** The ligament is taken as a round bar of the diameter D − a, with the whole shaft's lever in bending. */
        @Override
        public Yielding yielding(Inputs inputs) {
            return (batch, term, depth, length, net, result) -> {
                double[] outside = batch.values(diameter);
                for (int i = 0; i < batch.size(); i++) {
                    double left = net ? Plate.left(depth[i] / outside[i]) : 1;
                    // A round bar's plastic moment is 16/3π of that at first yield.
                    result[i] = (term == Term.BENDING ? 3 * Math.PI / 16 : perLoad(term, outside[i])) / (left * left);
                }
            };
        }
    }

    private static double perLoad(Term term, double diameter) {
        return term == Term.FORCE ? 4 / (Math.PI * diameter * diameter) : 1;
    }

    private static final class ArcFront implements Front, Drawable {
        private final Batch batch;
        private final InShaft crack;
        private final double[] diameter;
        private double[] depth;

        ArcFront(Batch batch, InShaft crack) {
            this.batch = batch;
            this.crack = crack;
            diameter = batch.values(crack.diameter());
        }

        @Override
        public void start(double[] a, double[] c) {
            System.arraycopy(batch.values(crack.initial()), 0, a, 0, batch.size());
        }

        @Override
        public void moveTo(double[] a, double[] c) {
            depth = a;
        }

        @Override
        public void intensity(int point, Term term, double[] result) {
            for (int i = 0; i < batch.size(); i++) {
                double angle = Math.PI / 2 * Math.min(depth[i] / diameter[i], DEEPEST);
                double sine = Math.sin(angle);
                double cosine = Math.sqrt((1 - sine) * (1 + sine));
                double cube = (1 - sine) * (1 - sine) * (1 - sine);
                double fit = term == Term.BENDING && !crack.turns()
                        ? 0.923 + 0.199 * cube * (1 - sine)
                        : 0.752 + 1.286 * angle + 0.37 * cube;
                result[i] = 1.84
                        / Math.PI
                        * fit
                        * perLoad(term, diameter[i])
                        / cosine
                        * Math.sqrt(Math.PI * depth[i] * sine / (cosine * angle));
            }
        }

        @Override
        public void extent(double[] a, double[] c, double[] result) {
            Loops.quotient(a, diameter, result, batch.size());
        }

        /** From a half circle to the whole section. */
        @Override
        public double area(int sample, double a, double c) {
            return Math.PI / 2 * a * a * (1 - a / (2 * diameter[sample]));
        }

        @Override
        public void frontLength(double[] a, double[] c, double[] result) {
            for (int i = 0; i < batch.size(); i++) {
                result[i] = Math.min(Math.PI * a[i], diameter[i]);
            }
        }

        @Override
        public void check(int sample, double a, double c) {
            if (a > RANGE * diameter[sample]) {
                batch.warn(sample, TOO_DEEP);
            }
        }

        /** The arc at a right angle to the surface has the curvature 2(R − a)/(a·(2R − a)). */
        @Override
        public double[][] curve(double a, double c) {
            double radius = diameter[0] / 2;
            double curvature = 2 * (radius - a) / (a * (2 * radius - a)) + 1e-9;
            double half = Math.atan(radius * curvature);
            double[][] curve = new double[2][CURVE_STEPS + 1];
            for (int k = 0; k <= CURVE_STEPS; k++) {
                double angle = half * (2.0 * k / CURVE_STEPS - 1);
                curve[0][k] = a - 2 * Math.pow(Math.sin(angle / 2), 2) / curvature;
                curve[1][k] = Math.sin(angle) / curvature;
            }
            return curve;
        }

        @Override
        public boolean holds(double x, double y) {
            return Math.hypot(x - diameter[0] / 2, y) <= diameter[0] / 2;
        }

        @Override
        public void patterns(StressPatterns patterns, double x, double y, double[] result) {
            Arrays.fill(result, 1 - 2 * x / diameter[0]);
            result[0] = 1;
        }
    }
}
