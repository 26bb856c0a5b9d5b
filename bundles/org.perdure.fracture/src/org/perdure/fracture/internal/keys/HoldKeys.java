package org.perdure.fracture.internal.keys;

import static org.perdure.api.Source.MATERIAL;

import java.util.List;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Range;
import org.perdure.numerics.units.Measure;

/** The law of a crack's growth in time. */
public final class HoldKeys {
    private static final Measure RATE = Measure.of("rate of growth", "mm/h", "in/h");

    public static final Input COEFFICIENT = Input.number(
                    MATERIAL, "hold_growth.coefficient", Measure.NUMBER, "A in da/dt = A*K^n, while a load is held")
            .logarithmic()
            .advanced()
            .example("1e-13");
    public static final Input EXPONENT = Input.number(
                    MATERIAL, "hold_growth.exponent", Measure.NUMBER, "n in da/dt = A*K^n")
            .within(new Range(0, 50))
            .advanced()
            .example("4");
    public static final Input RATE_UNIT = Input.unit(
                    MATERIAL, "hold_growth.rate_unit", RATE, "unit of da/dt in the law")
            .advanced()
            .example("m/h");
    public static final Input K_UNIT = Input.unit(
                    MATERIAL, "hold_growth.k_unit", Measure.STRESS_INTENSITY, "unit of K in the law")
            .advanced()
            .example("MPa*m^0.5");
    public static final Input THRESHOLD = Input.number(
                    MATERIAL,
                    "hold_growth.threshold",
                    Measure.STRESS_INTENSITY,
                    "K below which a held crack does not grow")
            .within(Range.NOT_NEGATIVE)
            .advanced()
            .example("10 MPa*m^0.5");
    public static final List<Input> INPUTS = List.of(COEFFICIENT, EXPONENT, RATE_UNIT, K_UNIT, THRESHOLD);

    private HoldKeys() {}

    public static boolean areGiven(Inputs inputs) {
        return INPUTS.stream().anyMatch(inputs::has);
    }
}
