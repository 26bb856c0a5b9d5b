package org.perdure.damage.strain;

import java.util.Arrays;
import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.numerics.batch.BatchMath;

/**
 * The strain-life equation for a batch: amplitude = (sf − mean)/E·(2N)^b + ef·(2N)^c by Morrow, or
 * peak·amplitude = sf²/E·(2N)^2b + sf·ef·(2N)^(b+c) by Smith, Watson and Topper.
 */
final class StrainLife {
    private static final double TINY = 1e-100;
    // Universal Slopes, range = 3.5·Su/E·N^−0.12 + D^0.6·N^−0.6, in amplitudes and reversals.
    private static final double ELASTIC_SLOPE = 0.12;
    private static final double PLASTIC_SLOPE = 0.6;
    private static final double STRENGTH_RATIO = 3.5 / 2 * Math.pow(2, ELASTIC_SLOPE);
    private static final double LOG_DUCTILITY_RATIO = (PLASTIC_SLOPE - 1) * Math.log(2);

    private final Batch batch;
    private final int size;
    private final boolean swt;
    private final PowerSum solver;
    private final double[] strength;
    private final double[] logDuctility;
    private final double[] elasticSlope;
    private final double[] plasticSlope;
    private final PowerSum.Term elastic;
    private final PowerSum.Term plastic;
    private double[] modulus;

    StrainLife(Batch batch, boolean swt, PowerSum solver) {
        this.batch = batch;
        this.swt = swt;
        this.solver = solver;
        size = batch.size();
        strength = batch.scratch();
        logDuctility = batch.scratch();
        elasticSlope = batch.scratch();
        plasticSlope = batch.scratch();
        elastic = new PowerSum.Term(batch.scratch(), swt ? batch.scratch() : elasticSlope);
        plastic = new PowerSum.Term(batch.scratch(), swt ? batch.scratch() : plasticSlope);
    }

    void load(StrainMaterial material) {
        modulus = batch.values(material.modulus());
        if (material.lines().isEmpty()) {
            BatchMath.scale(STRENGTH_RATIO, batch.values(material.tensileStrength()), strength, size);
            Arrays.fill(elasticSlope, 0, size, ELASTIC_SLOPE);
            Arrays.fill(plasticSlope, 0, size, PLASTIC_SLOPE);
            universalDuctility(batch.values(material.reductionOfArea()));
        } else {
            loadLines(material.lines());
        }
        for (int i = 0; swt && i < size; i++) {
            elastic.power()[i] = 2 * elasticSlope[i];
            plastic.power()[i] = elasticSlope[i] + plasticSlope[i];
        }
    }

    /** Replaces the lines, which must be loaded, by those in shear. By von Mises's rule tf = sf/√3 and gf = √3·ef. */
    void turnToShear(StrainMaterial material, double[] poisson) {
        double[] inShear = new double[size];
        Arrays.setAll(inShear, i -> modulus[i] / (2 * (1 + poisson[i])));
        modulus = inShear;
        if (material.shearLines().isEmpty()) {
            for (int i = 0; i < size; i++) {
                strength[i] /= Math.sqrt(3);
                logDuctility[i] += Math.log(3) / 2;
            }
        } else {
            loadLines(material.shearLines());
        }
    }

    private void loadLines(List<Column> lines) {
        BatchMath.scale(1, batch.values(lines.get(0)), strength, size);
        BatchMath.scale(-1, batch.values(lines.get(1)), elasticSlope, size);
        BatchMath.log(batch.values(lines.get(2)), logDuctility, size);
        BatchMath.scale(-1, batch.values(lines.get(3)), plasticSlope, size);
    }

    /** D = −ln(1 − reduction of area). */
    private void universalDuctility(double[] reduction) {
        for (int i = 0; i < size; i++) {
            logDuctility[i] = 1 / (1 - reduction[i]);
        }
        BatchMath.log(logDuctility, logDuctility, size);
        BatchMath.log(logDuctility, logDuctility, size);
        for (int i = 0; i < size; i++) {
            logDuctility[i] = PLASTIC_SLOPE * logDuctility[i] + LOG_DUCTILITY_RATIO;
        }
    }

    /** sf, which a mean stress must stay below. */
    double[] strength() {
        return strength;
    }

    /** The cyclic curve that agrees with the two lines has n = b/c and K = sf/ef^n. */
    void cyclicCurve(double[] logStrength, double[] hardening) {
        BatchMath.log(strength, logStrength, size);
        for (int i = 0; i < size; i++) {
            hardening[i] = elasticSlope[i] / plasticSlope[i];
            logStrength[i] -= hardening[i] * logDuctility[i];
        }
    }

    /** Gives 1/N. The stress is the peak under the rule of Smith, Watson and Topper, and otherwise the mean. */
    void damage(double[] strainRange, double[] stress, double[] damage) {
        double[] first = elastic.level();
        double[] second = plastic.level();
        if (swt) {
            swtLevels(strainRange, stress, first, second);
        } else {
            morrowLevels(strainRange, stress, first, second);
        }
        BatchMath.log(first, first, size);
        BatchMath.log(second, second, size);
        for (int i = 0; i < size; i++) {
            second[i] += logDuctility[i];
        }
        solver.solve(elastic, plastic, damage);
        BatchMath.exp(damage, damage, size);
        BatchMath.scale(2, damage, damage, size);
        harmlessUnlessAboveZero(strainRange, damage);
        if (swt) {
            harmlessUnlessAboveZero(stress, damage);
        }
    }

    private void morrowLevels(double[] strainRange, double[] mean, double[] first, double[] second) {
        for (int i = 0; i < size; i++) {
            second[i] = 2 / Math.max(strainRange[i], TINY);
        }
        for (int i = 0; i < size; i++) {
            first[i] = Math.max(strength[i] - mean[i], TINY) * second[i] / modulus[i];
        }
    }

    private void swtLevels(double[] strainRange, double[] peak, double[] first, double[] second) {
        for (int i = 0; i < size; i++) {
            second[i] = 2 * strength[i] / Math.max(strainRange[i] * peak[i], TINY);
        }
        for (int i = 0; i < size; i++) {
            first[i] = strength[i] * second[i] / modulus[i];
        }
    }

    private void harmlessUnlessAboveZero(double[] load, double[] damage) {
        for (int i = BatchMath.firstOutside(load, Double.MIN_VALUE, Double.POSITIVE_INFINITY, 0, size); i < size; i++) {
            damage[i] = load[i] <= 0 ? 0 : damage[i];
        }
    }

    StrainPlots.Lines ofFirstSample() {
        return new StrainPlots.Lines(
                modulus[0], strength[0], -elasticSlope[0], Math.exp(logDuctility[0]), -plasticSlope[0]);
    }
}
