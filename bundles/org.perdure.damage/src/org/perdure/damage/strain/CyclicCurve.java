package org.perdure.damage.strain;

import org.perdure.api.Batch;
import org.perdure.numerics.batch.BatchMath;

/**
 * The local stress s·L on Ramberg and Osgood's curve, for an elastic notch stress L. Neuber's rule is
 * s² + g·s·(E/L)·(s·L/K)^(1/n) = 1 with g = 1; Glinka's equal energies have g = 2/(1 + n).
 */
final class CyclicCurve {
    private static final double TINY = 1e-100;

    private final Batch batch;
    private final int size;
    private final boolean glinka;
    private final PowerSum solver;
    private final PowerSum.Term elastic;
    private final PowerSum.Term plastic;
    private final double[] hardening;
    private final double[] weight;
    /** ln(g·E/K^(1/n)). */
    private final double[] offset;

    private final double[] share;
    private double[] modulus;

    CyclicCurve(Batch batch, boolean glinka, PowerSum solver) {
        this.batch = batch;
        this.glinka = glinka;
        this.solver = solver;
        size = batch.size();
        elastic = new PowerSum.Term(batch.filled(0), batch.filled(2));
        plastic = new PowerSum.Term(batch.scratch(), batch.scratch());
        hardening = batch.scratch();
        weight = batch.filled(1);
        offset = batch.scratch();
        share = batch.scratch();
    }

    /** A material with no cyclic curve gets it from its strain-life lines, which must be loaded. */
    void load(StrainMaterial material, StrainLife lines) {
        modulus = batch.values(material.modulus());
        double[] logStrength = share;
        if (material.cyclic().isEmpty()) {
            lines.cyclicCurve(logStrength, hardening);
        } else {
            BatchMath.log(batch.values(material.cyclic().get(0)), logStrength, size);
            BatchMath.scale(1, batch.values(material.cyclic().get(1)), hardening, size);
        }
        for (int i = 0; glinka && i < size; i++) {
            weight[i] = 2 / (1 + hardening[i]);
        }
        BatchMath.scale(1, modulus, offset, size);
        BatchMath.multiply(offset, weight, size);
        BatchMath.log(offset, offset, size);
        double[] power = plastic.power();
        for (int i = 0; i < size; i++) {
            power[i] = 1 + 1 / hardening[i];
            offset[i] -= logStrength[i] * (power[i] - 1);
        }
    }

    /** Replaces an elastic stress by the local one on first loading. */
    void firstLoad(double[] stress) {
        solve(stress, 1);
        BatchMath.multiply(stress, share, size);
    }

    /** Replaces an elastic change of stress by the local one after a reversal, on the doubled curve (Masing). */
    void branch(double[] change) {
        solve(change, 0.5);
        BatchMath.multiply(change, share, size);
    }

    /** The same, with the range of strain. Its plastic part follows from the notch rule itself. */
    void branch(double[] change, double[] strainRange) {
        solve(change, 0.5);
        for (int i = 0; i < size; i++) {
            strainRange[i] = share[i] + (1 - share[i] * share[i]) / (share[i] * weight[i]);
        }
        for (int i = 0; i < size; i++) {
            strainRange[i] *= Math.abs(change[i]) / modulus[i];
        }
        BatchMath.multiply(change, share, size);
    }

    /** The local stress over the elastic one, as last found. */
    double[] share() {
        return share;
    }

    double[] modulus() {
        return modulus;
    }

    private void solve(double[] stress, double scale) {
        double[] level = plastic.level();
        double[] power = plastic.power();
        for (int i = 0; i < size; i++) {
            level[i] = Math.abs(stress[i]) * scale + TINY;
        }
        BatchMath.log(level, level, size);
        for (int i = 0; i < size; i++) {
            level[i] = offset[i] + level[i] * (power[i] - 2);
        }
        solver.solve(elastic, plastic, share);
        BatchMath.exp(share, share, size);
    }

    StrainPlots.Curve ofFirstSample() {
        return new StrainPlots.Curve(
                modulus[0], Math.exp((Math.log(weight[0] * modulus[0]) - offset[0]) * hardening[0]), hardening[0]);
    }
}
