package org.perdure.fracture.internal.shapes;

import java.util.List;
import java.util.Set;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.Front;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.Term;
import org.perdure.fracture.Yielding;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.fracture.internal.keys.ToughnessKeys;
import org.perdure.numerics.batch.BatchMath;

/** A crack through the thickness in the middle of a plate: K = σ·√(πa·sec(πa/W)) (Feddersen). Bending counts in full. */
public final class ThroughCrack implements CrackShape {
    @Override
    public List<Input> inputs() {
        return List.of(CrackKeys.HALF_LENGTH, CrackKeys.DEPTH, CrackKeys.WIDTH, CrackKeys.THICKNESS);
    }

    @Override
    public Geometry prepare(Inputs inputs) {
        inputs.rule("centre crack with the secant correction; its size is the half length");
        if (!inputs.has(CrackKeys.WIDTH)) {
            inputs.warn(
                    Diagnostic.caution(
                            "endless-section",
                            "The location has no width, so the plate is taken as endless; give it unless the crack stays far smaller."));
        }
        return new Through(
                inputs.column(
                        inputs.has(CrackKeys.DEPTH) && !inputs.has(CrackKeys.HALF_LENGTH)
                                ? CrackKeys.DEPTH
                                : CrackKeys.HALF_LENGTH),
                new Plate(LinearSum.of(1), LinearSum.of(inputs, CrackKeys.WIDTH, Double.POSITIVE_INFINITY)),
                ToughnessKeys.needsThickness(inputs) ? inputs.column(CrackKeys.THICKNESS) : null);
    }

    /** The thickness is null where the length of the two fronts is not needed. */
    private record Through(Column halfLength, Plate plate, Column thickness) implements Geometry {
        @Override
        public boolean hasFrontLength() {
            return thickness != null;
        }

        @Override
        public boolean knowsItsSection() {
            return true;
        }

        @Override
        public Set<Term> terms() {
            return Set.of(Term.TENSION, Term.BENDING);
        }

        @Override
        public Front front(Batch batch) {
            int size = batch.size();
            double[] width = plate.width().values(batch);
            double[] whole = batch.filled(1);
            double[] unit = batch.scratch();
            return new Front() {
                @Override
                public void start(double[] depth, double[] length) {
                    System.arraycopy(batch.values(halfLength), 0, depth, 0, size);
                }

                @Override
                public void moveTo(double[] depth, double[] length) {
                    plate.widthCosine(depth, width, whole, unit, size);
                    Loops.quotient(depth, unit, unit, size);
                    FactorFront.rootPi(unit, unit, size);
                }

                /** One for each face. */
                @Override
                public int points(boolean uniform) {
                    return uniform ? 1 : 2;
                }

                @Override
                public void intensity(int point, Term term, double[] result) {
                    BatchMath.scale(point == 1 && term == Term.BENDING ? -1 : 1, unit, result, size);
                }

                @Override
                public void frontLength(double[] depth, double[] length, double[] result) {
                    BatchMath.scale(2, batch.values(thickness), result, size);
                }

                @Override
                public void extent(double[] depth, double[] length, double[] result) {
                    Loops.quotient(depth, width, result, size);
                    BatchMath.scale(2, result, result, size);
                }
            };
        }

        @Override
        public Yielding yielding(Inputs inputs) {
            return (batch, term, depth, length, net, result) -> {
                double[] width = plate.width().values(batch);
                for (int i = 0; i < batch.size(); i++) {
                    result[i] = (term == Term.BENDING ? 2 / 3.0 : 1) / Plate.left(2 * depth[i] / width[i]);
                }
            };
        }
    }
}
