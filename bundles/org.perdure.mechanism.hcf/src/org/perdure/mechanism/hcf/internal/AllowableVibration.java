package org.perdure.mechanism.hcf.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Inputs;
import org.perdure.api.VibrationLoad;
import org.perdure.loads.history.Levels;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.history.PeakStress;
import org.perdure.loads.history.PlaneUse;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.tensor.Tensor;

/** The factor by which the vibration may rise on its steady stress, until it reaches the fatigue strength or yields the part. */
final class AllowableVibration {
    // A factor is bisected in its logarithm, to about 1e-5 between these.
    private static final double LEAST = 1e-4;
    private static final double GREATEST = 1e6;
    private static final int BISECTIONS = 22;

    private final Criterion criterion;
    private final Multiaxial multiaxial;
    private final LoadHistory history;
    private final HcfMaterial material;

    AllowableVibration(Inputs inputs, Criterion criterion, Multiaxial multiaxial, PlaneUse planeUse) {
        this.criterion = criterion;
        this.multiaxial = multiaxial;
        history = LoadHistory.reader(inputs).withResidual().using(planeUse).readVibration();
        material = HcfMaterial.read(history.material(), criterion, multiaxial, true, false);
    }

    void write(Batch batch, double[] notch, double[] finish) {
        int size = batch.size();
        double[] least = batch.output(VibrationLoad.FACTOR);
        Arrays.fill(least, 0, size, Double.POSITIVE_INFINITY);
        LocalStress local = new LocalStress(history.in(batch), multiaxial, notch);
        Levels levels = local.count();
        double[] ratio = batch.scratch();
        double[] factor = batch.scratch();
        while (levels.next()) {
            do {
                Batch hot = levels.material();
                if (multiaxial != Multiaxial.NORMAL_STRESS) {
                    material.strengthRatio(hot, ratio);
                }
                if (multiaxial.hasOwnMeanRule()) {
                    bisect(local, levels, ratio, finish, factor);
                } else {
                    divide(local, levels, ratio, finish, factor);
                }
                BatchMath.keepLesser(least, factor, size);
                Column strength =
                        material.yieldStrength() == null ? material.tensileStrength() : material.yieldStrength();
                for (int i = 0; strength != null && i < size; i++) {
                    least[i] = belowStrength(levels, i, hot.values(strength)[i] / notch[i], least[i]);
                }
            } while (levels.nextTemperature());
        }
    }

    /** At a given mean, the equivalent amplitude rises in proportion. */
    private void divide(LocalStress local, Levels levels, double[] ratio, double[] finish, double[] factor) {
        Batch hot = levels.material();
        local.measure(levels, ratio);
        double[] mean = local.mean();
        for (int i = 0; i < hot.size(); i++) {
            mean[i] = Math.max(mean[i], 0) / hot.values(material.intercept())[i];
        }
        criterion.equivalentAmplitude(local.amplitude(), mean, factor, hot.size());
        for (int i = 0; i < hot.size(); i++) {
            factor[i] = hot.values(material.fatigueStrength())[i] * finish[i] / factor[i];
        }
    }

    private void bisect(LocalStress local, Levels levels, double[] ratio, double[] finish, double[] factor) {
        Batch hot = levels.material();
        double[] limit = hot.values(material.fatigueStrength());
        Arrays.fill(factor, 0, hot.size(), Math.sqrt(LEAST * GREATEST));
        local.scaleSwings(factor);
        double step = Math.sqrt(GREATEST / LEAST);
        for (int round = 0; round < BISECTIONS; round++) {
            step = Math.sqrt(step);
            local.measure(levels, ratio);
            for (int i = 0; i < hot.size(); i++) {
                factor[i] *= local.amplitude()[i] < limit[i] * finish[i] ? step : 1 / step;
            }
        }
    }

    /** The greatest factor, up to a given one, under which no phase of the cycle reaches a strength. */
    private static double belowStrength(Levels levels, int sample, double strength, double most) {
        Tensor mean = levels.stress().mean(sample);
        List<Tensor> way = levels.stress().way(sample);
        DoublePredicate holds = factor -> way.stream()
                .allMatch(stress -> PeakStress.magnitude(mean.plus(factor, stress.plus(-1, mean))) < strength);
        double high = Math.min(most, GREATEST);
        if (holds.test(high) || !holds.test(LEAST)) {
            return holds.test(high) ? most : 0;
        }
        double low = LEAST;
        for (int round = 0; round < BISECTIONS; round++) {
            double middle = Math.sqrt(low * high);
            boolean isSafe = holds.test(middle);
            low = isSafe ? middle : low;
            high = isSafe ? high : middle;
        }
        return low;
    }
}
