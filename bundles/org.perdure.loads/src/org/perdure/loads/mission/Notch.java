package org.perdure.loads.mission;

import static org.perdure.api.Source.LOCATION;
import static org.perdure.api.Source.MATERIAL;

import java.util.List;
import org.perdure.api.Column;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.Range;
import org.perdure.api.Samples;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;

/** Turns a nominal stress S into the elastic stress at a notch: Kf·S + residual stress. */
public final class Notch {
    private static final Input FACTOR = Input.number(
                    LOCATION, "fatigue_notch_factor", Measure.NUMBER, "Kf, on the amplitude and the mean")
            .load()
            .within(new Range(1, Double.MAX_VALUE))
            .optional()
            .example("1.5");
    private static final Input CONCENTRATION = Input.number(
                    LOCATION, "stress_concentration", Measure.NUMBER, "Kt, in place of Kf")
            .load()
            .within(FACTOR.range())
            .advanced()
            .example("2");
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
            List.of(FACTOR, CONCENTRATION, RADIUS, PETERSON, LoadInputs.RESIDUAL_STRESS);

    /** The two keys in which a location gives its notch factor. */
    public static final List<Input> FACTORS = List.of(FACTOR, CONCENTRATION);

    private final LinearSum concentration;
    // Both are null unless Peterson's formula is used.
    private final Column radius;
    private final Column constant;
    private final LinearSum residual;

    /**
     * A notch in each sample of a batch.
     *
     * @param factor Kf
     * @param residual the residual stress
     */
    public record Values(double[] factor, double[] residual) {
        /**
         * Finds the elastic stress at the notch.
         *
         * @param nominal the nominal stresses
         * @param elastic receives the stresses at the notch
         * @param size how many samples there are
         */
        public void apply(double[] nominal, double[] elastic, int size) {
            for (int i = 0; i < size; i++) {
                elastic[i] = factor[i] * nominal[i] + residual[i];
            }
        }
    }

    /**
     * Reads the location's notch. With none, Kf is 1.
     *
     * @param inputs what the study gives
     */
    public Notch(Inputs inputs) {
        boolean fromConcentration = !inputs.has(FACTOR) && (inputs.has(CONCENTRATION) || inputs.has(RADIUS));
        concentration =
                fromConcentration ? LinearSum.of(inputs.column(CONCENTRATION)) : LinearSum.of(inputs, FACTOR, 1);
        boolean peterson = fromConcentration && inputs.has(RADIUS);
        radius = peterson ? inputs.column(RADIUS) : null;
        constant = peterson ? inputs.column(PETERSON) : null;
        residual = LinearSum.of(inputs, LoadInputs.RESIDUAL_STRESS, 0);
        inputs.disregard(CONCENTRATION, "the fatigue_notch_factor takes its place");
        DisregardedLoads.belowSurface(inputs, FACTORS.stream().anyMatch(inputs::has));
        DisregardedLoads.otherDamages(inputs);
        if (peterson) {
            inputs.rule("Peterson's notch factor, nominally "
                    + Figures.of(factor(concentration.nominal(), constant.nominal(), radius.nominal())));
        } else if (fromConcentration) {
            inputs.rule("Kf equal to Kt, since there is no notch_radius");
        }
    }

    /**
     * Says why a notch cannot matter to a method that reads none.
     *
     * @param inputs what the study gives
     * @param reason a clause that follows "because"
     */
    public static void disregard(Inputs inputs, String reason) {
        FACTORS.forEach(factor -> inputs.disregard(factor, reason));
    }

    private static double factor(double concentration, double constant, double radius) {
        return 1 + (concentration - 1) / (1 + constant / radius);
    }

    /**
     * Evaluates the notch.
     *
     * @param batch the samples
     * @return its factor and its residual stress
     */
    public Values values(Samples batch) {
        double[] factors = concentration.values(batch);
        if (radius != null) {
            double[] radii = batch.values(radius);
            double[] constants = batch.values(constant);
            for (int i = 0; i < batch.size(); i++) {
                factors[i] = factor(factors[i], constants[i], radii[i]);
            }
        }
        return new Values(factors, residual.values(batch));
    }
}
