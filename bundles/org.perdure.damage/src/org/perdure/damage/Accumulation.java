package org.perdure.damage;

import static org.perdure.api.Source.ASSESSMENT;

import org.perdure.api.Batch;
import org.perdure.api.Input;
import org.perdure.api.Inputs;

/** How the damage of a mission's levels adds up to a life. */
public enum Accumulation {
    /** The cycle ratios add up, by the rule of Miner or of Robinson. */
    LINEAR,
    /** Manson and Halford's damage curve, which heeds the order of the levels. */
    DAMAGE_CURVE;

    /** The assessment's {@code accumulation}. */
    public static final Input INPUT = Input.choice(
                    ASSESSMENT,
                    "accumulation",
                    "linear or damage-curve, which heeds the order of the loads",
                    "linear",
                    "damage-curve")
            .byDefault("linear");
    /** The source of the damage curve, for a declaration. */
    public static final String SOURCE =
            "The damage curve: Manson and Halford 1981, as the tutorial of Singh, Thakur and Sullivan gives it";

    /**
     * Reads the study's choice, and records it as a rule.
     *
     * @param inputs what the study gives
     * @param linearName what the linear rule is called in the mechanism's field
     * @return the choice
     */
    public static Accumulation read(Inputs inputs, String linearName) {
        boolean linear = "linear".equals(inputs.choice(INPUT));
        inputs.rule(linear ? linearName : "the Manson-Halford damage curve");
        return linear ? LINEAR : DAMAGE_CURVE;
    }

    /**
     * Starts the sum of one mission.
     *
     * @param batch the samples
     * @return a sum of no damage
     */
    public DamageSum start(Batch batch) {
        return new DamageSum(batch, this == DAMAGE_CURVE);
    }
}
