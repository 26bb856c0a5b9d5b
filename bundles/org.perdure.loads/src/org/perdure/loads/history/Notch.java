package org.perdure.loads.history;

import static org.perdure.api.Source.LOCATION;
import static org.perdure.api.Source.MATERIAL;

import java.util.List;
import org.perdure.api.Column;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.Range;
import org.perdure.api.Samples;
import org.perdure.loads.mission.DisregardedLoads;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;

/** The factor Kf that turns a nominal stress S into the elastic stress at a notch: Kf·S + residual stress. */
public final class Notch {

    private static final Input RADIUS = Input.number(
                    LOCATION, "notch_radius", Measure.LENGTH, "r in Peterson's Kf = 1 + (Kt - 1)/(1 + a/r)")
            .positive()
            .advanced()
            .example("1 mm");
    private static final Input PETERSON = Input.number(
                    MATERIAL, "peterson_constant", Measure.LENGTH, "a in Peterson's notch factor")
            .within(Range.NOT_NEGATIVE)
            .advanced()
            .example("0.15 mm");

    /** All that a notch may read. */
    public static final List<Input> INPUTS =
            List.of(LoadInputs.NOTCH_FACTOR, LoadInputs.CONCENTRATION, RADIUS, PETERSON, LoadInputs.RESIDUAL_STRESS);

    private final LinearSum concentration;
    // Both are null unless Peterson's formula is used.
    private final Column radius;
    private final Column constant;

    /**
     * Reads the location's notch. With none, Kf is 1.
     *
     * @param inputs what the study gives
     */
    public Notch(Inputs inputs) {
        boolean fromConcentration =
                !inputs.has(LoadInputs.NOTCH_FACTOR) && (inputs.has(LoadInputs.CONCENTRATION) || inputs.has(RADIUS));
        concentration = fromConcentration
                ? LinearSum.of(inputs.column(LoadInputs.CONCENTRATION))
                : LinearSum.of(inputs, LoadInputs.NOTCH_FACTOR, 1);
        boolean peterson = fromConcentration && inputs.has(RADIUS);
        radius = peterson ? inputs.column(RADIUS) : null;
        constant = peterson ? inputs.column(PETERSON) : null;

        inputs.disregard(LoadInputs.CONCENTRATION, "the fatigue_notch_factor takes its place");
        DisregardedLoads.belowSurface(inputs, LoadInputs.NOTCH_FACTORS.stream().anyMatch(inputs::has));
        DisregardedLoads.otherDamages(inputs);
        if (peterson) {
            inputs.rule("Peterson's notch factor, nominally "
                    + Figures.of(factor(concentration.nominal(), constant.nominal(), radius.nominal())));
        } else if (fromConcentration) {
            inputs.rule("Kf equal to Kt, since there is no notch_radius");
        }
    }

    private static double factor(double concentration, double constant, double radius) {
        return 1 + (concentration - 1) / (1 + constant / radius);
    }

    /**
     * Evaluates the notch.
     *
     * @param batch the samples
     * @return Kf for each
     */
    public double[] factors(Samples batch) {
        double[] factors = concentration.values(batch);
        if (radius != null) {
            double[] radii = batch.values(radius);
            double[] constants = batch.values(constant);
            for (int i = 0; i < batch.size(); i++) {
                factors[i] = factor(factors[i], constants[i], radii[i]);
            }
        }
        return factors;
    }
}
