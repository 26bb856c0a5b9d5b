package org.perdure.fracture.growth;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Declaration;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.fracture.internal.crack.CrackModel;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.fracture.internal.keys.LawUnits;
import org.perdure.fracture.internal.keys.ToughnessKeys;
import org.perdure.loads.mission.DisregardedLoads;
import org.perdure.numerics.batch.BatchMath;

/**
 * Paris's law in closed form for a constant geometry factor. With the initial rate v = C·K^m, the span
 * r = ln(end size / a) and p = 1 − m/2, the life is N = (a/v)·(e^(p·r) − 1)/p, which tends to (a/v)·r as m tends to 2.
 */
public final class ParisIntegral {
    /** Stands in for p = 0, and is too small to change any other p. */
    private static final double TINY = 1e-100;

    private static final int HISTORY_STEPS = 30;
    /** Makes the margin of the strength large beside that of the life, so that it counts only when it is near. */
    private static final double RUPTURE_WEIGHT = 12;
    /** The inputs that it reads, or that change nothing. */
    private static final List<Input> PLAIN = List.of(
            ToughnessKeys.MEASURED,
            Growth.THRESHOLD,
            Growth.LAW,
            Growth.FINAL_SIZE,
            CrackKeys.COEFFICIENT,
            CrackKeys.EXPONENT,
            CrackKeys.RATE_UNIT,
            CrackKeys.K_UNIT,
            GrowthTests.COMPRESSION,
            CrackModel.SHAPE,
            CrackKeys.GEOMETRY_FACTOR,
            CrackKeys.DEPTH,
            CommonInputs.STRESS,
            CommonInputs.YIELD_STRENGTH,
            CommonInputs.TENSILE_STRENGTH,
            CommonInputs.TEMPERATURE,
            CommonInputs.DURATION);

    private final Column toughness;
    private final Column coefficient;
    private final Column exponent;
    private final Column stress;
    private final Column geometryFactor;
    private final Column depth;
    // These two are null when the study leaves them out.
    private final Column threshold;
    private final Column finalSize;

    private final double rateUnit;
    private final double intensityUnit;

    /**
     * Reads a crack for the closed form, which is many times quicker than the integrator.
     *
     * @param declaration the mechanism's, with {@link Crack#inputs}
     * @param inputs what the study gives
     * @return empty if the study writes any declared input that the closed form lacks, apart from the strengths
     */
    public static Optional<ParisIntegral> read(Declaration declaration, Inputs inputs) {
        return suits(declaration, inputs) ? Optional.of(new ParisIntegral(inputs)) : Optional.empty();
    }

    private static boolean suits(Declaration declaration, Inputs inputs) {
        Set<String> plain = new HashSet<>();
        for (Input input : PLAIN) {
            plain.add(input.source() + input.key());
        }
        for (Input input : declaration.inputs()) {
            if (inputs.has(input) && !plain.contains(input.source() + input.key())) {
                return false;
            }
        }
        return !inputs.isMap()
                && !(inputs.has(CommonInputs.DURATION) && DisregardedLoads.isHot(inputs))
                && !inputs.loadSources().hasChannels()
                && !inputs.loadSources().hasVibration()
                && "factor".equals(inputs.choice(CrackModel.SHAPE))
                && "paris".equals(inputs.choice(Growth.LAW))
                && !inputs.followsCrack(false);
    }

    private ParisIntegral(Inputs inputs) {
        inputs.rule("constant geometry factor");
        inputs.rule("a mission is one cycle from zero to full load");
        inputs.rule("Paris growth");
        toughness = inputs.column(ToughnessKeys.MEASURED);
        coefficient = inputs.column(CrackKeys.COEFFICIENT);
        exponent = inputs.column(CrackKeys.EXPONENT);
        rateUnit = inputs.unit(CrackKeys.RATE_UNIT).factor();
        intensityUnit = inputs.unit(CrackKeys.K_UNIT).factor();
        LawUnits.check(inputs);
        stress = inputs.column(CommonInputs.STRESS);
        geometryFactor = inputs.column(CrackKeys.GEOMETRY_FACTOR);
        depth = inputs.column(CrackKeys.DEPTH);
        Growth.threshold(inputs);
        threshold = inputs.has(Growth.THRESHOLD) ? inputs.column(Growth.THRESHOLD) : null;
        finalSize = inputs.has(Growth.FINAL_SIZE) ? inputs.column(Growth.FINAL_SIZE) : null;

        CrackModel.disregardOtherLoads(inputs, false);
    }

    /**
     * Writes what {@link CrackIntegrator#report} and {@link CrackIntegrator#tabulate} would, and {@link
     * CrackOutputs#STRESS_INTENSITY}.
     *
     * @param batch the samples
     * @param gross the stress over the tensile strength, of which 1 is a rupture; null if that is not checked
     * @param criticalSize receives the sizes at fracture
     */
    public void evaluate(Batch batch, double[] gross, double[] criticalSize) {
        int size = batch.size();
        double[] intensity = batch.output(CrackOutputs.STRESS_INTENSITY);

        double[] life = batch.output(CrackOutputs.LIFE);
        double[] initialSize = batch.values(depth);
        stressIntensity(batch.values(geometryFactor), batch.values(stress), initialSize, intensity, size);
        criticalSize(batch.values(toughness), intensity, initialSize, criticalSize, size);

        double[] span = batch.scratch();
        sizeRatio(criticalSize, finalSize == null ? criticalSize : batch.values(finalSize), initialSize, span, size);
        BatchMath.log(span, span, size);
        double[] timeScale = timeScale(batch, intensity);
        integrate(batch.values(exponent), span, timeScale, life, size);

        applyLimits(batch, intensity, span, life);
        for (int i = 0; gross != null && i < size; i++) {
            if (gross[i] >= 1) {
                life[i] = 0;
                criticalSize[i] = 0;
            }
        }

        for (int i = 0; batch.explains() && i < size; i++) {
            batch.endedBy(i, cause(batch, i, criticalSize[i], gross != null && gross[i] >= 1));
        }
        if (batch.isNominal()) {
            tabulate(batch, span[0], timeScale[0]);
        }
        for (int i = 0; batch.draws() && i < size; i++) {
            trace(batch, i, span[i], timeScale[i]);
        }
        if (batch.wantsMargin()) {
            margins(batch, span, timeScale);
            double[] margin = batch.margin();
            for (int i = 0; gross != null && i < size; i++) {
                margin[i] = Math.min(margin[i], -RUPTURE_WEIGHT * Math.log(Math.max(gross[i], TINY)));
            }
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
                    batch.warn(i, Growth.STARTS_AT_FINAL_SIZE);
                }
            } else if (intensity[i] <= 0) {
                life[i] = Double.POSITIVE_INFINITY;
                batch.warn(i, Growth.NO_GROWTH);
            } else if (least != null && intensity[i] < least[i]) {
                life[i] = Double.POSITIVE_INFINITY;
                if (Growth.mayGrowAsShortCrack(batch.values(depth)[i], 2 * Math.log(least[i] / intensity[i]))) {
                    batch.warn(i, Growth.SHORT_CRACK);
                }
            }
        }
    }

    /** The lives and the sizes at even steps of ln a; only the start if the crack does not grow. */
    private double[][] history(Batch batch, int sample, double span, double timeScale) {
        double life = batch.output(CrackOutputs.LIFE)[sample];
        double p = 1 - 0.5 * batch.values(exponent)[sample] + TINY;
        double[][] history = new double[2][life > 0 && Double.isFinite(life) ? HISTORY_STEPS + 1 : 1];
        history[1][0] = batch.values(depth)[sample];
        for (int k = 1; k < history[0].length; k++) {
            double part = span * k / HISTORY_STEPS;
            history[0][k] = timeScale * Math.expm1(p * part) / p;
            history[1][k] = history[1][0] * Math.exp(part);
        }
        return history;
    }

    private void tabulate(Batch batch, double span, double timeScale) {
        double[][] history = history(batch, 0, span, timeScale);
        if (history[0].length == 1) {
            return;
        }
        for (int k = 0; k <= HISTORY_STEPS; k++) {
            batch.row(
                    CrackOutputs.HISTORY,
                    "",
                    history[0][k],
                    history[1][k],
                    Double.NaN,
                    batch.output(CrackOutputs.STRESS_INTENSITY)[0] * Math.sqrt(history[1][k] / history[1][0]));
        }
        if (batch.draws()) {
            GrowthHistory.plot(
                    batch,
                    history[0],
                    history[1],
                    Arrays.stream(history[1]).map(any -> Double.NaN).toArray());
        }
    }

    private void trace(Batch batch, int sample, double span, double timeScale) {
        double[][] history = history(batch, sample, span, timeScale);
        for (int k = 0; k < history[0].length; k++) {
            batch.trace(GrowthHistory.PLOT, sample, history[0][k], history[1][k]);
        }
    }

    private String cause(Batch batch, int i, double critical, boolean ruptures) {
        if (critical <= batch.values(depth)[i]) {
            return ruptures ? "first-load-rupture" : "first-load-fracture";
        }
        if (Double.isInfinite(batch.output(CrackOutputs.LIFE)[i])) {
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
        double[] intensity = batch.output(CrackOutputs.STRESS_INTENSITY);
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
