package org.perdure.fracture.internal.shapes;

import java.util.List;
import java.util.Set;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.Front;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.Term;
import org.perdure.fracture.Yielding;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.fracture.internal.keys.ToughnessKeys;

/** A straight crack from one edge of a strip that is free to bend (Tada, Paris and Irwin). */
public final class EdgeCrack implements CrackShape {
    /** K/(σ√πa) in a half plane, for a uniform stress and for x/a. */
    private static final double UNIFORM = 1.1215;

    private static final double LINEAR = 0.6829;
    private static final double DEEPEST = 0.9999;

    @Override
    public List<Input> inputs() {
        return List.of(CrackKeys.DEPTH, CrackKeys.WIDTH, CrackKeys.THICKNESS);
    }

    @Override
    public Geometry prepare(Inputs inputs) {
        Input across =
                inputs.has(CrackKeys.THICKNESS) && !inputs.has(CrackKeys.WIDTH) ? CrackKeys.THICKNESS : CrackKeys.WIDTH;
        inputs.rule("edge crack by Tada, across the " + across);
        // A crack across the thickness runs along a width that is not given.
        boolean hasFront = across == CrackKeys.WIDTH && ToughnessKeys.needsThickness(inputs);
        return new Edge(
                inputs.column(CrackKeys.DEPTH),
                inputs.column(across),
                hasFront ? inputs.column(CrackKeys.THICKNESS) : null);
    }

    /** The length of the front is null where it is not known or not needed. */
    private record Edge(Column initial, Column span, Column frontLength) implements Geometry {
        @Override
        public boolean hasFrontLength() {
            return frontLength != null;
        }

        @Override
        public boolean knowsItsSection() {
            return true;
        }

        @Override
        public Set<Term> terms() {
            return Set.of(Term.TENSION, Term.LINEAR, Term.QUADRATIC, Term.CUBIC, Term.BENDING);
        }

        @Override
        public Front front(Batch batch) {
            return new EdgeFront(batch, this);
        }

        /** The ligament also carries the moment of the force about its centre. */
        @Override
        public Yielding yielding(Inputs inputs) {
            return Plate.interacting((batch, term, depth, length, net, result) -> {
                double[] width = batch.values(span);
                for (int i = 0; i < batch.size(); i++) {
                    double x = Math.min(depth[i] / width[i], DEEPEST);
                    double d = (1 - x) * (1 - x);
                    result[i] = term == Term.BENDING
                            ? Plate.inBending(d)
                            : Plate.reference(term, 0, depth[i], (x + Math.sqrt(x * x + d)) / d);
                }
            });
        }
    }

    private static final class EdgeFront implements Front {
        private final Batch batch;
        private final Edge edge;
        private final double[] width;
        private final double[] tension;
        private final double[] bending;
        private final double[] linear;
        private double[] depth;

        EdgeFront(Batch batch, Edge edge) {
            this.batch = batch;
            this.edge = edge;
            width = batch.values(edge.span());
            tension = batch.scratch();
            bending = batch.scratch();
            linear = batch.scratch();
        }

        @Override
        public void start(double[] a, double[] c) {
            System.arraycopy(batch.values(edge.initial()), 0, a, 0, batch.size());
        }

        @Override
        public void moveTo(double[] a, double[] c) {
            depth = a;
            for (int i = 0; i < batch.size(); i++) {
                double x = Math.min(a[i] / width[i], DEEPEST);
                double angle = Math.PI / 2 * x;
                double sine = Math.sin(angle);
                double cosine = Math.sqrt((1 - sine) * (1 + sine));
                double root = Math.sqrt(Math.PI * a[i]);
                double common = root * Math.sqrt(sine / (cosine * angle)) / cosine;
                double cube = (1 - sine) * (1 - sine) * (1 - sine);
                tension[i] = common * (0.752 + 2.02 * x + 0.37 * cube);
                bending[i] = common * (0.923 + 0.199 * cube * (1 - sine));
                // The difference of the two fits is too rough for a short crack. This joins the half plane's value
                // to that difference, which it meets within 2 % from a/W = 0.4.
                linear[i] = LINEAR * root + (tension[i] - UNIFORM * root) * (0.41 - 0.07 * x);
            }
        }

        @Override
        public void intensity(int point, Term term, double[] result) {
            if (term == Term.TENSION || term == Term.BENDING) {
                System.arraycopy(term == Term.TENSION ? tension : bending, 0, result, 0, batch.size());
            } else {
                WeightFunction.DEEPEST.intensity(term, tension, linear, depth, result, batch.size());
            }
        }

        @Override
        public void frontLength(double[] a, double[] c, double[] result) {
            System.arraycopy(batch.values(edge.frontLength()), 0, result, 0, batch.size());
        }

        @Override
        public void extent(double[] a, double[] c, double[] result) {
            Loops.quotient(a, width, result, batch.size());
        }
    }
}
