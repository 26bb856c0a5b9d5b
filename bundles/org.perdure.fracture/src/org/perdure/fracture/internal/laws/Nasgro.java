package org.perdure.fracture.internal.laws;

import static org.perdure.api.Source.MATERIAL;

import java.util.ArrayList;
import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Range;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.Cycle;
import org.perdure.fracture.GrowthLaw;
import org.perdure.fracture.GrowthRate;
import org.perdure.fracture.internal.Closure;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.units.Measure;

/**
 * The form of Forman and Mettu (1992): da/dN = C·((1 − f)·Kmax)^n·(1 − ΔKth/ΔK)^p / (1 − Kmax/Kc)^q, with
 * ΔKth = ΔK0·√(a/(a + a0)) / ((1 − f)/((1 − A0)(1 − R)))^(1 + Cth·R).
 */
public final class Nasgro implements GrowthLaw {
    private static final Input NEAR_THRESHOLD =
            number("p", "exponent near the threshold", new Range(0, 10)).example("0.25");
    private static final Input NEAR_FRACTURE =
            number("q", "exponent near fracture", new Range(0, 10)).example("0.25");
    private static final Input CONSTRAINT = number(
                    "constraint", "alpha, from 1 in plane stress to 3 in plane strain", new Range(1, 3))
            .example("2.5");
    private static final Input STRESS_RATIO = number(
                    "flow_stress_ratio", "peak stress over flow stress, as in the fit", new Range(0, 0.99))
            .byDefault("0.3");
    private static final Input SPREAD = number(
                    "threshold_spread", "Cth, which lowers the threshold above R = 0", new Range(-5, 5))
            .byDefault("0");

    /** In metres. */
    private static final double USUAL_INTRINSIC_SIZE = 38.1e-6;
    /** Keeps the rate finite at and beyond the toughness. */
    private static final double LEAST_RESERVE = 1e-4;

    private static Input number(String key, String help, Range range) {
        return Input.number(MATERIAL, "crack_growth." + key, Measure.NUMBER, "nasgro: " + help)
                .within(range)
                .advanced();
    }

    @Override
    public List<Input> inputs() {
        List<Input> all = new ArrayList<>(PowerLaw.INPUTS);
        all.addAll(List.of(NEAR_THRESHOLD, NEAR_FRACTURE, CONSTRAINT, STRESS_RATIO, SPREAD));
        return all;
    }

    @Override
    public GrowthRate prepare(Inputs inputs) {
        inputs.rule("NASGRO growth, with Newman's closure");
        return new Rate(
                PowerLaw.read(inputs),
                Closure.of(inputs.constant(CONSTRAINT), inputs.constant(STRESS_RATIO)),
                inputs.column(NEAR_THRESHOLD),
                inputs.column(NEAR_FRACTURE),
                inputs.constant(SPREAD),
                inputs.has(CrackKeys.INTRINSIC_SIZE)
                        ? inputs.constant(CrackKeys.INTRINSIC_SIZE)
                        : USUAL_INTRINSIC_SIZE);
    }

    private record Rate(PowerLaw law, Closure closure, Column p, Column q, double spread, double intrinsicSize)
            implements GrowthRate {
        /** ΔK·ΔK0/ΔKth. */
        @Override
        public double[] driving(Batch batch, Cycle cycle) {
            double[] result = batch.scratch();
            double[] peak = cycle.peak();
            for (int i = 0; i < batch.size(); i++) {
                double r = cycle.trough()[i] / peak[i];
                double open = closure.open(r) / (1 - closure.a0());
                double lowered = spread == 0 || r <= 0 || r >= 1 ? 1 : Math.pow(open / (1 - r), spread * r);
                result[i] = peak[i] * open * lowered * Math.sqrt(1 + intrinsicSize / cycle.depth()[i]);
            }
            return result;
        }

        @Override
        public void rate(Batch batch, Cycle cycle, double[] driving, double[] result) {
            int size = batch.size();
            double[] peak = cycle.peak();
            double[] toughness = cycle.toughness();
            double[] slowing = batch.scratch();
            double[] speeding = batch.scratch();
            for (int i = 0; i < size; i++) {
                result[i] = peak[i] * closure.open(cycle.trough()[i] / peak[i]);
                slowing[i] = Math.max(1 - cycle.threshold()[i] / driving[i], Double.MIN_NORMAL);
                speeding[i] = Math.max(1 - peak[i] / toughness[i], LEAST_RESERVE);
            }
            law.rate(batch, result, result);
            Loops.roughPower(slowing, batch.values(p), slowing, size);
            Loops.roughPower(speeding, batch.values(q), speeding, size);
            BatchMath.multiply(result, slowing, size);
            BatchMath.divide(result, speeding, size);
        }
    }
}
