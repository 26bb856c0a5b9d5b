package org.perdure.damage;

import static org.perdure.api.Source.ASSESSMENT;

import org.perdure.api.Batch;
import org.perdure.api.Input;
import org.perdure.api.Inputs;

/** How the damage of a mission's levels adds up to a life. */
public enum Accumulation {
    LINEAR,
    DAMAGE_CURVE;

    public static final Input INPUT = Input.choice(
                    ASSESSMENT,
                    "accumulation",
                    "linear or damage-curve, which heeds the order of the loads",
                    "linear",
                    "damage-curve")
            .byDefault("linear");
    public static final String SOURCE =
            "The damage curve: Manson and Halford 1981, as the tutorial of Singh, Thakur and Sullivan gives it";

    /** The name is that of the linear rule in this mechanism's field. */
    public static Accumulation read(Inputs inputs, String linearName) {
        boolean linear = "linear".equals(inputs.choice(INPUT));
        inputs.rule(linear ? linearName : "the Manson-Halford damage curve");
        return linear ? LINEAR : DAMAGE_CURVE;
    }

    public DamageSum start(Batch batch) {
        return new DamageSum(batch, this == DAMAGE_CURVE);
    }
}
