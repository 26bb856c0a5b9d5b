package org.perdure.fracture.internal.laws;

import static org.perdure.api.Source.MATERIAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Range;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.Cycle;
import org.perdure.fracture.GrowthLaw;
import org.perdure.fracture.GrowthRate;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.units.Measure;

/** Paris's law in the range Kmax·(1 − R)^γ. Below R = 0 that range is Kmax. */
public final class Walker implements GrowthLaw {
    public static final Input GAMMA = Input.number(
                    MATERIAL, "crack_growth.gamma", Measure.NUMBER, "walker, table: g in dK = Kmax*(1-R)^g")
            .within(new Range(0, 1))
            .advanced()
            .example("0.5");

    @Override
    public List<Input> inputs() {
        List<Input> all = new ArrayList<>(PowerLaw.INPUTS);
        all.add(GAMMA);
        return all;
    }

    @Override
    public GrowthRate prepare(Inputs inputs) {
        inputs.rule("Walker growth");
        PowerLaw law = PowerLaw.read(inputs);
        return law.inRange(Optional.of(inputs.column(GAMMA)));
    }

    /** A curve for R = 0, applied to Walker's range. */
    record Shifted(Column gamma, GrowthRate curve) implements GrowthRate {
        @Override
        public double[] driving(Batch batch, Cycle cycle) {
            int size = batch.size();
            double[] result = batch.scratch();
            double[] peak = cycle.peak();
            double[] trough = cycle.trough();
            for (int i = 0; i < size; i++) {
                result[i] = 1 - Math.max(trough[i], 0) / peak[i];
            }
            Loops.atLeast(Double.MIN_NORMAL, result, size);
            Loops.roughPower(result, batch.values(gamma), result, size);
            BatchMath.multiply(result, peak, size);
            return result;
        }

        @Override
        public void rate(Batch batch, Cycle cycle, double[] driving, double[] result) {
            curve.rate(batch, cycle, driving, result);
        }
    }
}
