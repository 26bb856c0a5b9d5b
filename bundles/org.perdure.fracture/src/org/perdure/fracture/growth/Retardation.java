package org.perdure.fracture.growth;

import static org.perdure.api.Source.MATERIAL;

import java.util.List;
import java.util.Optional;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Range;
import org.perdure.fracture.internal.crack.CrackModel;
import org.perdure.fracture.internal.keys.HoldKeys;
import org.perdure.numerics.units.Measure;

/**
 * How an overload's plastic zone, of the size (Kmax/σy)²/2π, slows the cycles whose own zones end within it.
 *
 * @param constant Willenborg's shut-off ratio, or Wheeler's exponent
 */
record Retardation(boolean isWheeler, Column constant, Column yieldStrength) {
    private static final Input MODEL = Input.choice(
                    MATERIAL,
                    "crack_growth.retardation.model",
                    "slows the growth after an overload",
                    "willenborg",
                    "wheeler")
            .advanced();
    private static final Input SHUT_OFF = Input.number(
                    MATERIAL,
                    "crack_growth.retardation.shut_off_ratio",
                    Measure.NUMBER,
                    "willenborg: ratio of an overload to the later peaks that stops the crack")
            .within(new Range(1.01, 100))
            .advanced()
            .example("2.3");
    private static final Input EXPONENT = Input.number(
                    MATERIAL,
                    "crack_growth.retardation.exponent",
                    Measure.NUMBER,
                    "wheeler: exponent on the ratio of the zones")
            .within(new Range(0, 20))
            .advanced()
            .example("1.5");
    static final List<Input> INPUTS = List.of(MODEL, SHUT_OFF, EXPONENT);

    static Optional<Retardation> read(Inputs inputs, CrackModel crack) {
        if (INPUTS.stream().noneMatch(inputs::has)) {
            return Optional.empty();
        }
        boolean isWheeler = "wheeler".equals(inputs.choice(MODEL));
        if (crack.stresses().hasTorque() || !crack.mission().history().holds().isEmpty() && HoldKeys.areGiven(inputs)) {
            inputs.refuse(
                    MODEL,
                    "the models hold for an opening load alone, and creep in a hold relaxes an overload's zone; remove the retardation");
        }
        inputs.rule(
                isWheeler
                        ? "an overload retards the growth, by Wheeler's model"
                        : "an overload retards the growth, by the generalised Willenborg model, which lowers both ends of a cycle");
        Inputs scope = crack.mission().history().material();
        return Optional.of(new Retardation(
                isWheeler, scope.column(isWheeler ? EXPONENT : SHUT_OFF), scope.column(CommonInputs.YIELD_STRENGTH)));
    }

    static double zone(double peak, double yield) {
        return peak > 0 ? peak * peak / (2 * Math.PI * yield * yield) : 0;
    }
}
