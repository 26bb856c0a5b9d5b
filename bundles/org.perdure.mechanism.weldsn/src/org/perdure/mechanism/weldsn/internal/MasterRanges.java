package org.perdure.mechanism.weldsn.internal;

import java.util.Arrays;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.Range;
import org.perdure.api.Source;
import org.perdure.loads.history.Levels;
import org.perdure.loads.history.LoadSignal;
import org.perdure.numerics.units.Measure;

/** The ranges with which cycles enter the master curve of ASME VIII-2, 5.5.5, apart from the thickness: E·Δε/((1 − ν²)·J·f_M). */
final class MasterRanges {
    static final Input CYCLIC_STRENGTH = Input.number(
                    Source.MATERIAL,
                    "cyclic_curve.strength_coefficient",
                    Measure.STRESS,
                    "K in strain = stress/E + (stress/K)^(1/n)")
            .positive()
            .advanced()
            .example("1060 MPa");
    static final Input HARDENING = Input.number(
                    Source.MATERIAL, "cyclic_curve.hardening_exponent", Measure.NUMBER, "n of the cyclic curve")
            .within(new Range(0.001, 1))
            .advanced()
            .example("0.14");

    private static final double POISSON = 0.3;
    private static final int MOST_ITERATIONS = 60;

    private final LinearSum poisson;
    private final Column yieldStrength;

    // All three are null if the range stays elastic.
    private final Column modulus;
    private final Column strength;
    private final Column hardening;

    MasterRanges(Inputs inputs, Inputs material) {
        poisson = LinearSum.of(material, CommonInputs.POISSON_RATIO, POISSON);
        yieldStrength = material.column(CommonInputs.YIELD_STRENGTH);
        boolean yields = material.has(CYCLIC_STRENGTH) || material.has(HARDENING);
        modulus = yields ? material.column(CommonInputs.ELASTIC_MODULUS) : null;
        strength = yields ? material.column(CYCLIC_STRENGTH) : null;
        hardening = yields ? material.column(HARDENING) : null;
        inputs.rule("the master curve takes "
                + (yields ? "the range of strain by Neuber's rule" : "the elastic range, as there is no cyclic_curve")
                + ", with the share of bending and a high mean stress");
    }

    /** A cycle has the worst range of the temperatures that it passes. */
    CurveLife.Ranges with(LoadSignal bending, Batch batch) {
        double[] from = batch.scratch();
        double[] to = batch.scratch();
        double[] ratio = batch.scratch();
        return (levels, result) -> {
            levels.ends(bending, from, to);
            Arrays.fill(result, 0, batch.size(), 0);
            do {
                poisson.values(levels.material(), ratio);
                for (int i = 0; i < batch.size(); i++) {
                    result[i] = Math.max(result[i], range(levels, i, to[i] - from[i]) / (1 - ratio[i] * ratio[i]));
                }
            } while (levels.nextTemperature());
        };
    }

    private double range(Levels levels, int i, double bending) {
        double start = levels.start()[i];
        double end = levels.end()[i];
        double range = Math.abs(end - start);
        if (range == 0) {
            return 0;
        }
        double r = Math.abs(bending) / (Math.abs(end - start - bending) + Math.abs(bending));
        double ofBending = (1.23 - 0.364 * r - 0.17 * r * r) / (1.007 - 0.306 * r - 0.178 * r * r);
        Batch material = levels.material();
        double proof = material.values(yieldStrength)[i];
        double ofMean = start + end >= proof && Math.min(start, end) > 0 && range <= 2 * proof
                ? Math.pow(range / Math.max(start, end), 1 / 3.6)
                : 1;
        return (modulus == null
                        ? range
                        : byNeuber(
                                range,
                                material.values(modulus)[i],
                                material.values(strength)[i],
                                material.values(hardening)[i]))
                / (ofBending * ofMean);
    }

    /** E·Δε on the doubled cyclic curve. The local range s·Δσ has s² + s·g·s^(1/n) = 1, which is convex in ln s. */
    private static double byNeuber(double elastic, double modulus, double strength, double hardening) {
        double logG = Math.log(2 * modulus / elastic) + Math.log(elastic / (2 * strength)) / hardening;
        double power = 1 + 1 / hardening;
        double logShare = Math.min(-logG / power, 0);
        double step = 1;
        for (int k = 0; k < MOST_ITERATIONS && step > 1e-12; k++) {
            double first = Math.exp(2 * logShare);
            double second = Math.exp(logG + power * logShare);
            step = (first + second - 1) / (2 * first + power * second);
            logShare -= step;
        }
        return elastic * Math.exp(-logShare);
    }
}
