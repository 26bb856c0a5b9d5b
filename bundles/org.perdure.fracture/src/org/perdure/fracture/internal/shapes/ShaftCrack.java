package org.perdure.fracture.internal.shapes;

import static org.perdure.api.Source.DEFECT;
import static org.perdure.api.Source.MATERIAL;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.Front;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.Term;
import org.perdure.fracture.Yielding;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;

/** A crack all round the outside of a hollow or solid shaft, under force and torque (Gubeljak et al. 2009). */
public final class ShaftCrack implements CrackShape {
    private static final Input SHEAR_YIELD = Input.number(
                    MATERIAL, "shear_yield_strength", Measure.STRESS, "shaft: by default yield_strength/sqrt(3)")
            .positive()
            .advanced()
            .example("200 MPa");
    private static final Input YIELD_TORQUE = Input.choice(
                    DEFECT,
                    "yield_torque",
                    "shaft: Gubeljak's fit, the ligament's fully plastic torque, or the lesser of the two",
                    "lesser",
                    "fit",
                    "plastic")
            .byDefault("lesser")
            .advanced();
    private static final Diagnostic FIT_TOO_HIGH = Diagnostic.invalid(
            "yield-torque",
            "The fit of the yield torque is above the ligament's fully plastic torque, which nothing can exceed; remove 'yield_torque: fit'.");
    /** In Pa, as for a stress that is typed. */
    private static final double LEAST_STRESS = 5e3;

    private static final double DEEPEST = 0.999999;

    @Override
    public List<Input> inputs() {
        return List.of(
                CrackKeys.DEPTH,
                CrackKeys.OUTER_DIAMETER,
                CrackKeys.INNER_DIAMETER,
                CommonInputs.YIELD_STRENGTH,
                SHEAR_YIELD,
                YIELD_TORQUE);
    }

    @Override
    public Geometry prepare(Inputs inputs) {
        inputs.rule("circumferential crack in a shaft, with Richard's equivalent K");
        Shaft shaft = new Shaft(
                inputs.column(CrackKeys.DEPTH),
                inputs.column(CrackKeys.OUTER_DIAMETER),
                inputs.column(CrackKeys.INNER_DIAMETER),
                inputs.has(CrackKeys.TORQUE)
                        ? LimitTorque.valueOf(inputs.choice(YIELD_TORQUE).toUpperCase(Locale.ROOT))
                        : LimitTorque.LESSER);
        if (shaft.inner().nominal() >= shaft.outer().nominal()) {
            inputs.refuse(CrackKeys.INNER_DIAMETER, "it must be below the outer_diameter");
        }
        inputs.disregard(YIELD_TORQUE, "there is no torque");
        Ring whole = Shaft.ring(shaft.outer().nominal(), shaft.inner().nominal(), 0);
        checkScale(inputs, CrackKeys.FORCE, whole.normal(Term.FORCE));
        checkScale(inputs, CrackKeys.TORQUE, 1 / whole.modulus(whole.outer()));
        return shaft;
    }

    private static void checkScale(Inputs inputs, Input load, double stressPerLoad) {
        double stress = Math.abs(inputs.nominal(load)) * stressPerLoad;
        if (stress > 0 && stress < LEAST_STRESS) {
            inputs.warn(Diagnostic.invalid(
                    "stress-too-small",
                    "The " + load.key() + " makes a stress of " + Figures.of(stress, 3)
                            + " Pa, which looks far too small; check its unit."));
        }
    }

    private enum LimitTorque {
        LESSER,
        FIT,
        PLASTIC
    }

    /** The radii of one cracked section: outer, inner and that of the crack's front. */
    private record Ring(double outer, double inner, double front) {
        double netArea() {
            return Math.PI * (front * front - inner * inner);
        }

        /** The net stress under a unit force, or a unit stress on the whole section. */
        double normal(Term term) {
            return (term == Term.FORCE ? 1 : Math.PI * (outer * outer - inner * inner)) / netArea();
        }

        /** The torque for a unit shear stress at a radius, if the section ends there. */
        double modulus(double radius) {
            return Math.PI / 2 * (radius * radius - inner * inner) * (radius * radius + inner * inner) / radius;
        }

        double intensity(Term term, double depth) {
            double bore = inner / (front - inner);
            return term == Term.TORQUE
                    ? Math.sqrt(Math.PI * depth / (1 + depth / front * (7.111 + 2.468 * bore))) / modulus(front)
                    : Math.sqrt(Math.PI * depth / (0.8 + depth / front * (4 + 1.08 * bore))) * normal(term);
        }

        /** For a unit shear yield strength. */
        double yieldTorque(LimitTorque kind) {
            double x = (outer - front) / (outer - inner);
            double plastic = 2 * Math.PI / 3 * (front * front * front - inner * inner * inner);
            double fit = modulus(outer) * (0.426 * x * x - 1.4339 * x + 1.0079);
            return switch (kind) {
                case LESSER -> Math.min(fit, plastic);
                case FIT -> fit;
                case PLASTIC -> plastic;
            };
        }
    }

    private record Shaft(Column initial, Column outer, Column inner, LimitTorque limit) implements Geometry {
        @Override
        public boolean hasFrontLength() {
            return true;
        }

        @Override
        public boolean knowsItsSection() {
            return true;
        }

        @Override
        public Set<Term> terms() {
            return Set.of(Term.TENSION, Term.FORCE, Term.TORQUE);
        }

        @Override
        public boolean hasArea() {
            return true;
        }

        /** A draw with no wall gets a sliver, which any crack has passed through. */
        private static Ring ring(double outerDiameter, double innerDiameter, double depth) {
            double radius = outerDiameter / 2;
            double bore = Math.min(innerDiameter / 2, DEEPEST * radius);
            return new Ring(radius, bore, radius - Math.min(depth, DEEPEST * (radius - bore)));
        }

        @Override
        public Front front(Batch batch) {
            double[] outside = batch.values(outer);
            double[] inside = batch.values(inner);
            return new Front() {
                private double[] depth;

                @Override
                public void start(double[] a, double[] c) {
                    System.arraycopy(batch.values(initial), 0, a, 0, batch.size());
                }

                @Override
                public void moveTo(double[] a, double[] c) {
                    depth = a;
                }

                @Override
                public void intensity(int point, Term term, double[] result) {
                    for (int i = 0; i < batch.size(); i++) {
                        result[i] = ring(outside[i], inside[i], depth[i]).intensity(term, depth[i]);
                    }
                }

                @Override
                public void extent(double[] a, double[] c, double[] result) {
                    for (int i = 0; i < batch.size(); i++) {
                        Ring ring = ring(outside[i], inside[i], 0);
                        result[i] = a[i] / (ring.outer() - ring.inner());
                    }
                }

                @Override
                public double area(int sample, double a, double c) {
                    return Math.PI * a * (outside[sample] - a);
                }

                @Override
                public void frontLength(double[] a, double[] c, double[] result) {
                    for (int i = 0; i < batch.size(); i++) {
                        result[i] =
                                2 * Math.PI * ring(outside[i], inside[i], a[i]).front();
                    }
                }

                @Override
                public void check(int sample, double a, double c) {
                    Ring ring = ring(outside[sample], inside[sample], a);
                    if (limit == LimitTorque.FIT && ring.yieldTorque(limit) > ring.yieldTorque(LimitTorque.PLASTIC)) {
                        batch.warn(sample, FIT_TOO_HIGH);
                    }
                }
            };
        }

        /** Lr = F/F_Y + T/T_Y, with F_Y = (2/√3)·σy times the net area, and at most σy times the whole. */
        @Override
        public Yielding yielding(Inputs inputs) {
            boolean ownShear = inputs.has(SHEAR_YIELD) && inputs.has(CommonInputs.YIELD_STRENGTH);
            LinearSum strength =
                    ownShear ? LinearSum.of(inputs.column(CommonInputs.YIELD_STRENGTH)) : LinearSum.of(Math.sqrt(3));
            LinearSum inShear = ownShear ? LinearSum.of(inputs.column(SHEAR_YIELD)) : LinearSum.of(1);
            return (batch, term, depth, length, net, result) -> {
                double[] outside = batch.values(outer);
                double[] inside = batch.values(inner);
                double[] tensile = strength.values(batch);
                double[] shear = inShear.values(batch);
                for (int i = 0; i < batch.size(); i++) {
                    Ring ring = ring(outside[i], inside[i], depth[i]);
                    result[i] = term == Term.TORQUE
                            ? tensile[i] / (shear[i] * ring.yieldTorque(limit))
                            : Math.max(
                                    Math.sqrt(3) / 2 * ring.normal(term),
                                    ring(outside[i], inside[i], 0).normal(term));
                }
            };
        }
    }
}
