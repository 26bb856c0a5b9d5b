package org.perdure.damage;

import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.Samples;
import org.perdure.api.Source;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;

/** The sum of cycle ratios at which a part fails. Tests under variable loads often give less than 1. */
public final class MinerSum {
    /** The assessment's {@code allowed_miner_sum}. */
    public static final Input INPUT = Input.number(
                    Source.ASSESSMENT,
                    "allowed_miner_sum",
                    Measure.NUMBER,
                    "Miner's sum at which the life ends; by default 1")
            .positive()
            .advanced()
            .example("0.5");

    private static final double GREATEST = 2;

    private final LinearSum allowed;

    private MinerSum(LinearSum allowed) {
        this.allowed = allowed;
    }

    /**
     * Reads the allowed sum, which is 1 by default.
     *
     * @param inputs what the study gives
     * @param accumulation the rule in use; only the linear one takes another sum
     * @return the sum
     */
    public static MinerSum read(Inputs inputs, Accumulation accumulation) {
        LinearSum allowed = LinearSum.of(inputs, INPUT, 1);
        if (inputs.has(INPUT)) {
            inputs.rule("failure at a Miner's sum of " + Figures.of(allowed.nominal())
                    + (allowed.isFixed() ? "" : ", with its scatter"));
            if (allowed.nominal() > GREATEST) {
                inputs.warn(Diagnostic.invalid(
                        "miner-sum",
                        "The allowed_miner_sum is above 2, which tests seldom show; a percentage needs its sign."));
            }
            if (accumulation != Accumulation.LINEAR) {
                inputs.refuse(INPUT, "the damage curve has no Miner's sum; remove it, or write 'accumulation: linear'");
            }
        }
        return new MinerSum(allowed);
    }

    /**
     * Turns the lives at a sum of 1 into those at the allowed one.
     *
     * @param batch the samples
     * @param life the lives, which are changed
     */
    public void apply(Samples batch, double[] life) {
        if (allowed.isGiven()) {
            BatchMath.multiply(life, allowed.read(batch), batch.size());
        }
    }
}
