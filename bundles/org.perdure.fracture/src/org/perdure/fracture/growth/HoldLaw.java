package org.perdure.fracture.growth;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.perdure.api.Column;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.Samples;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.internal.keys.HoldKeys;
import org.perdure.numerics.batch.BatchMath;

/** The law da/dt = A·K^n. The units are the factors to SI. */
record HoldLaw(Column coefficient, Column exponent, LinearSum threshold, double rateUnit, double intensityUnit) {
    static HoldLaw read(Inputs inputs, Inputs scope) {
        return new HoldLaw(
                scope.column(HoldKeys.COEFFICIENT),
                scope.column(HoldKeys.EXPONENT),
                LinearSum.of(scope, HoldKeys.THRESHOLD, 0),
                inputs.unit(HoldKeys.RATE_UNIT).factor(),
                inputs.unit(HoldKeys.K_UNIT).factor());
    }

    /** The growth in some lanes during some time. */
    interface Growing {
        /** Adds it to a sum, and raises the nearness to K over the threshold. The work array is overwritten. */
        void add(double[] intensity, double[] work, double[] sum, double[] nearness);
    }

    /** At the samples' own temperatures, and for each one's time. */
    Growing during(Samples hot, IntToDoubleFunction time) {
        int size = hot.size();
        double[] least = threshold.values(hot, new double[size]);
        double[] power = Arrays.copyOf(hot.values(exponent), size);
        double[] rate = hot.values(coefficient);
        double[] factor = IntStream.range(0, size)
                .mapToDouble(i -> rateUnit * rate[i] * time.applyAsDouble(i))
                .toArray();
        return (intensity, work, sum, nearness) -> {
            BatchMath.scale(1 / intensityUnit, intensity, work, size);
            Loops.atLeast(Double.MIN_NORMAL, work, size);
            Loops.roughPower(work, power, work, size);
            for (int i = 0; threshold.isGiven() && i < size; i++) {
                nearness[i] = least[i] > 0 ? Math.max(nearness[i], intensity[i] / least[i]) : nearness[i];
                work[i] = intensity[i] <= least[i] ? 0 : work[i];
            }
            Loops.addProduct(factor, work, sum, size);
        };
    }
}
