package org.perdure.mechanism.weldsn.internal;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Unit;

/**
 * The stress range at the knee of one weld: the design curve's, moved by the scatter, the thickness and any improvement.
 * The whole curve moves in stress, so the knee keeps its number of cycles.
 */
final class Strength {

    private static final double USUAL_IMPROVEMENT = 1.5;

    private final WeldCurve curve;
    private final Column deviation;
    private final LinearSum sd;
    private final LinearSum improvement;
    /** Null if it is not given. */
    private final Column thickness;

    private final double exponent;

    Strength(Inputs inputs, WeldCurve curve) {
        this.curve = curve;
        boolean chosen = inputs.has(WeldSn.SURVIVAL);
        double nominal = chosen
                ? Math.sqrt(2) * InverseErfc.value(2 * inputs.constant(WeldSn.SURVIVAL))
                : curve.designDeviation();
        deviation = inputs.column(WeldSn.DEVIATION, nominal);
        if (chosen && deviation.isFixed()) {
            inputs.refuse(WeldSn.SURVIVAL, "a fixed curve_deviation already sets it; give one of them");
        }
        sd = LinearSum.of(inputs, WeldSn.SD, curve.sd());
        inputs.rule("nominal life at " + Figures.of(50 * Erfc.value(deviation.nominal() / Math.sqrt(2)), 4)
                + " % survival, with a standard deviation of " + Figures.of(sd.nominal()) + " in log N");
        improvement = LinearSum.of(inputs, WeldSn.IMPROVEMENT, 1);
        if (improvement.nominal() > 1) {
            inputs.rule("strength raised by the stated factor of " + Figures.of(improvement.nominal())
                    + " for an improved toe");
        }
        if (improvement.nominal() > USUAL_IMPROVEMENT) {
            inputs.warn(Diagnostic.invalid(
                    "weld-improvement",
                    "The improvement_factor is above 1.5; it is a factor on the stress range, not on the life."));
        }
        thickness = inputs.has(WeldSn.THICKNESS) ? inputs.column(WeldSn.THICKNESS) : null;
        exponent = thickness != null && inputs.has(WeldSn.THICKNESS_EXPONENT)
                ? inputs.constant(WeldSn.THICKNESS_EXPONENT)
                : curve.thickness().exponent();
        String reference = Figures.of(curve.thickness().reference(), Unit.of("mm"));
        inputs.rule(
                thickness == null
                        ? "no thickness given, so none above " + reference
                        : "range times (thickness/" + reference + ")^" + Figures.of(exponent)
                                + " above that thickness");
    }

    /** Of the assessment's own curve, or of another class for the same toe. */
    double[] atToe(WeldCurve own, Batch batch) {
        double[] knee = asWelded(own, batch);
        BatchMath.multiply(knee, improvement.values(batch), batch.size());
        return knee;
    }

    /** With no improvement, which helps only against the stress across a toe. All curves of one weld scatter together. */
    double[] asWelded(WeldCurve own, Batch batch) {
        int size = batch.size();
        boolean isMain = own.equals(curve);
        double[] knee = isMain || sd.isGiven() ? sd.values(batch) : batch.filled(own.sd());
        double[] deviations = batch.values(deviation);
        double perDecade = Math.log(10) / own.slope();
        for (int i = 0; i < size; i++) {
            knee[i] *= (deviations[i] - own.designDeviation()) * perDecade;
        }
        if (thickness != null) {
            double[] excess = batch.scratch();
            BatchMath.scale(1 / own.thickness().reference(), batch.values(thickness), excess, size);
            BatchMath.log(excess, excess, size);
            double most = Math.log(own.thickness().greatest() / own.thickness().reference());
            double power = isMain ? exponent : own.thickness().exponent();
            for (int i = 0; i < size; i++) {
                knee[i] -= power * Math.min(Math.max(excess[i], 0), most);
            }
        }
        BatchMath.exp(knee, knee, size);
        BatchMath.scale(own.kneeRange(), knee, knee, size);
        return knee;
    }

    /** The mean curve's strength over that of the first sample. */
    double meanOverOwn(Batch batch) {
        return Math.pow(10, -batch.values(deviation)[0] * sd.values(batch)[0] / curve.slope());
    }
}
