package org.perdure.mechanism.lefm.internal;

import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.numerics.batch.BatchMath;

/**
 * Paris's law in closed form for a constant geometry factor. With the initial rate v = C·K^m, the span
 * r = ln(end size / a) and p = 1 − m/2, the life is N = (a/v)·(e^(p·r) − 1)/p, which tends to (a/v)·r as m tends to 2.
 */
final class ParisKernel implements Kernel {
    private static final double SMALL_SCALE_YIELDING = 0.8;
    /** Stands in for p = 0, and is too small to change any other p. */
    private static final double TINY = 1e-100;

    private final Column toughness;
    private final Column coefficient;
    private final Column exponent;
    private final Column stress;
    private final Column geometryFactor;
    private final Column depth;
    // These three are null when the study leaves them out.
    private final Column threshold;
    private final Column finalSize;
    private final Column yieldStrength;
    private final double rateUnit;
    private final double intensityUnit;

    ParisKernel(Inputs inputs) {
        toughness = inputs.column(Lefm.TOUGHNESS);
        coefficient = inputs.column(Lefm.COEFFICIENT);
        exponent = inputs.column(Lefm.EXPONENT);
        rateUnit = inputs.unit(Lefm.RATE_UNIT).factor();
        intensityUnit = inputs.unit(Lefm.K_UNIT).factor();
        stress = inputs.column(Lefm.STRESS);
        geometryFactor = inputs.column(Lefm.GEOMETRY_FACTOR);
        depth = inputs.column(Lefm.DEPTH);
        threshold = inputs.has(Lefm.THRESHOLD) ? inputs.column(Lefm.THRESHOLD) : null;
        finalSize = inputs.has(Lefm.FINAL_SIZE) ? inputs.column(Lefm.FINAL_SIZE) : null;
        yieldStrength = inputs.has(Lefm.YIELD_STRENGTH) ? inputs.column(Lefm.YIELD_STRENGTH) : null;
        if (threshold != null && threshold.nominal() >= toughness.nominal()) {
            inputs.refuse(Lefm.THRESHOLD, "it must be below the fracture_toughness");
        }
    }

    @Override
    public void evaluate(Batch batch) {
        int size = batch.size();
        double[] intensity = batch.output(Lefm.STRESS_INTENSITY);
        double[] criticalSize = batch.output(Lefm.CRITICAL_SIZE);
        double[] life = batch.output(Lefm.LIFE);
        double[] initialSize = batch.values(depth);
        stressIntensity(batch.values(geometryFactor), batch.values(stress), initialSize, intensity, size);
        criticalSize(batch.values(toughness), intensity, initialSize, criticalSize, size);

        double[] span = batch.scratch();
        sizeRatio(criticalSize, finalSize == null ? criticalSize : batch.values(finalSize), initialSize, span, size);
        BatchMath.log(span, span, size);
        double[] timeScale = timeScale(batch, intensity);
        integrate(batch.values(exponent), span, timeScale, life, size);

        applyLimits(batch, intensity, span, life);
        if (yieldStrength != null) {
            warnOfYielding(batch);
        }
        if (batch.isNominal()) {
            for (int i = 0; i < size; i++) {
                batch.endedBy(i, cause(batch, i));
            }
        }
        if (batch.wantsMargin()) {
            margins(batch, span, timeScale);
        }
    }

    private static void stressIntensity(double[] factor, double[] stress, double[] depth, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = factor[i] * stress[i] * Math.sqrt(Math.PI * depth[i]);
        }
    }

    private static void criticalSize(
            double[] toughness, double[] intensity, double[] depth, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            double reserve = toughness[i] / Math.max(intensity[i], 0);
            result[i] = depth[i] * reserve * reserve;
        }
    }

    private static void sizeRatio(double[] critical, double[] last, double[] depth, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = Math.min(critical[i], last[i]) / depth[i];
        }
    }

    /** Gives a/v. K is converted to the law's unit, not C to SI, since that factor would depend on a random m. */
    private double[] timeScale(Batch batch, double[] intensity) {
        int size = batch.size();
        double[] result = batch.scratch();
        double[] power = batch.values(exponent);
        double perUnit = 1 / intensityUnit;
        for (int i = 0; i < size; i++) {
            result[i] = intensity[i] * perUnit;
        }
        BatchMath.log(result, result, size);
        for (int i = 0; i < size; i++) {
            result[i] *= power[i];
        }
        BatchMath.exp(result, result, size);
        double[] initialSize = batch.values(depth);
        double[] rate = batch.values(coefficient);
        for (int i = 0; i < size; i++) {
            result[i] = initialSize[i] / (result[i] * rate[i] * rateUnit);
        }
        return result;
    }

    private static void integrate(double[] exponent, double[] span, double[] timeScale, double[] life, int size) {
        for (int i = 0; i < size; i++) {
            life[i] = (1 - 0.5 * exponent[i] + TINY) * span[i];
        }
        BatchMath.expm1(life, life, size);
        for (int i = 0; i < size; i++) {
            life[i] = life[i] * timeScale[i] / (1 - 0.5 * exponent[i] + TINY);
        }
    }

    private void applyLimits(Batch batch, double[] intensity, double[] span, double[] life) {
        double[] least = threshold == null ? null : batch.values(threshold);
        int size = batch.size();
        for (int i = 0; i < size; i++) {
            if (span[i] <= 0) {
                life[i] = 0;
                if (finalSize != null && batch.values(finalSize)[i] <= batch.values(depth)[i]) {
                    batch.warn(i, "The crack is at or beyond final_size from the start.");
                }
            } else if (intensity[i] <= 0) {
                life[i] = Double.POSITIVE_INFINITY;
                batch.warn(i, "The stress is not tensile, so the crack stays closed and does not grow.");
            } else if (least != null && intensity[i] < least[i]) {
                life[i] = Double.POSITIVE_INFINITY;
            }
        }
    }

    private void warnOfYielding(Batch batch) {
        double[] applied = batch.values(stress);
        double[] strength = batch.values(yieldStrength);
        int size = batch.size();
        for (int i = 0; i < size; i++) {
            if (applied[i] > SMALL_SCALE_YIELDING * strength[i]) {
                batch.warn(
                        i,
                        "The stress is above 80 % of the yield strength, where linear elastic fracture mechanics overrates the critical size and the life.");
            }
        }
    }

    private String cause(Batch batch, int i) {
        double critical = batch.output(Lefm.CRITICAL_SIZE)[i];
        if (critical <= batch.values(depth)[i]) {
            return "first-load-fracture";
        }
        if (Double.isInfinite(batch.output(Lefm.LIFE)[i])) {
            return "no-growth";
        }
        return finalSize != null && batch.values(finalSize)[i] < critical ? "final-size" : "fracture";
    }

    /**
     * The margin is in units of ln a: how much larger the initial crack could be and still last the target life. The
     * size that just lasts is a·(1 + p·x)^(1/p), x = (N − target)·v/a; for p above 0, x itself serves.
     */
    private void margins(Batch batch, double[] span, double[] timeScale) {
        double[] margin = batch.margin();
        double[] intensity = batch.output(Lefm.STRESS_INTENSITY);
        double[] power = batch.values(exponent);
        double[] least = threshold == null ? null : batch.values(threshold);
        int size = batch.size();
        for (int i = 0; i < size; i++) {
            if (intensity[i] <= 0) {
                margin[i] = span[i];
                continue;
            }
            double p = 1 - 0.5 * power[i] + TINY;
            double used = batch.targetLife() / timeScale[i];
            double growth = p < 0 && p * span[i] < -1
                    ? Math.log(Math.exp(p * span[i]) - p * used) / p
                    : shrunk(Math.expm1(p * span[i]) / p - used, p);
            double dormant = least == null ? Double.NEGATIVE_INFINITY : 2 * Math.log(least[i] / intensity[i]);
            margin[i] = Math.min(span[i], Math.max(growth, dormant));
        }
    }

    private static double shrunk(double spare, double p) {
        return p < 0 ? Math.log1p(p * spare) / p : spare;
    }
}
