package org.perdure.fracture.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.Front;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.numerics.batch.BatchMath;

/** K = Y·σ·√(πa), with a constant Y. */
public final class GivenFactor implements CrackShape {
    @Override
    public List<Input> inputs() {
        List<Input> all = new ArrayList<>(List.of(CrackKeys.GEOMETRY_FACTOR, CrackKeys.DEPTH));
        all.addAll(Ellipse.INPUTS);
        return all;
    }

    @Override
    public Geometry prepare(Inputs inputs) {
        inputs.rule("constant geometry factor");

        return new Constant(
                inputs.column(CrackKeys.GEOMETRY_FACTOR), new Ellipse(inputs, CrackKeys.DEPTH, Ellipse.HALF, false));
    }

    private record Constant(Column factor, Ellipse ellipse) implements Geometry {
        @Override
        public boolean hasArea() {
            return ellipse.hasArea();
        }

        @Override
        public boolean hasFrontLength() {
            return ellipse.hasArea();
        }

        @Override
        public Front front(Batch batch) {
            return new FactorFront(batch, ellipse) {
                @Override
                void applyFactor(double[] depth, double[] result) {
                    BatchMath.multiply(result, batch.values(factor), batch.size());
                }
            };
        }
    }
}
