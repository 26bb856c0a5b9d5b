package org.perdure.damage.creep;

import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Diagnostic;
import org.perdure.numerics.batch.BatchMath;

/** The creep under one load after another, in one batch. The arrays are used again for the next. */
final class CreepRates {
    private static final double LOG_HOUR = Math.log(3600);
    private static final double LN_10 = Math.log(10);

    private static final Diagnostic COMPRESSIVE = Diagnostic.caution(
            "creep-in-compression", "A held stress is compressive, and is taken to harm as much as a tensile one.");

    private final Batch batch;
    private final int size;
    private final MasterCurve curve;
    private final double constant;
    private final CreepStress stresses;
    private final double[] stress;
    private final double[] parameter;
    private final double[] rate;
    private final double[] doubt;

    CreepRates(Batch batch, MasterCurve curve, double constant, CreepStress stresses) {
        this.batch = batch;
        this.curve = curve;
        this.constant = constant;
        this.stresses = stresses;
        size = batch.size();
        stress = batch.scratch();
        parameter = batch.scratch();
        rate = batch.scratch();
        doubt = batch.scratch();
    }

    double[] stress() {
        return stress;
    }

    double[] parameter() {
        return parameter;
    }

    /** The share of the life that one second uses. */
    double[] rate() {
        return rate;
    }

    /** By how much that would be greater at the least tested stress, for a stress below it. */
    double[] doubt() {
        return doubt;
    }

    /** Under a load that is held. It marks the samples that lie outside the data. The scatter is null if there is none. */
    void held(int instant, double[] temperature, Column scatter) {
        passing(instant, instant, 0, temperature, scatter);
        for (int i = 0; i < size; i++) {
            if (stresses.isCompressive(i)) {
                batch.warn(i, COMPRESSIVE);
            }
        }
        check(stress, temperature);
    }

    /** Marks the samples whose stress is above zero, and lies outside the data. */
    void check(double[] checked, double[] temperature) {
        new CreepExtrapolation(curve).checkLoad(batch, checked, temperature);
    }

    /** At a share of the way from one instant to another. */
    void passing(int from, int to, double share, double[] temperature, Column scatter) {
        stresses.between(from, to, share, stress);
        fromStress(temperature, scatter);
    }

    /** At an instant of its own in each sample. */
    void passing(int[] instants, double[] temperature, Column scatter) {
        stresses.at(instants, stress);
        fromStress(temperature, scatter);
    }

    private void fromStress(double[] temperature, Column scatter) {
        BatchMath.log(stress, parameter, size);
        CreepExtrapolation extrapolation = new CreepExtrapolation(curve);
        boolean anyBelow = false;
        for (int i = 0; !curve.hasOneStress() && i < size; i++) {
            boolean below = extrapolation.isBelow(parameter[i]);
            doubt[i] = below ? curve.stresses().min() : parameter[i];
            anyBelow |= below;
        }
        if (anyBelow) {
            curve.shape().read(doubt, size);
            fromParameter(doubt, temperature, scatter, doubt);
        }
        curve.shape().read(parameter, size);
        fromParameter(parameter, temperature, scatter, rate);
        for (int i = 0; i < size; i++) {
            doubt[i] = anyBelow && doubt[i] > (1 + 1e-9) * rate[i] ? doubt[i] - rate[i] : 0;
        }
    }

    private void fromParameter(double[] given, double[] temperature, Column scatter, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = (constant - given[i] / temperature[i]) * LN_10 - LOG_HOUR;
        }
        BatchMath.exp(result, result, size);
        for (int i = BatchMath.firstOutside(stress, Double.MIN_VALUE, Double.POSITIVE_INFINITY, 0, size);
                i < size;
                i++) {
            result[i] = stress[i] > 0 ? result[i] : 0;
        }
        if (scatter != null) {
            BatchMath.divide(result, batch.values(scatter), size);
        }
    }
}
