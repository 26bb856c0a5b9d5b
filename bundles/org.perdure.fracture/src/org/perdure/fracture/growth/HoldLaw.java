package org.perdure.fracture.growth;

import org.perdure.api.Column;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.keys.HoldKeys;

/** The law da/dt = A·K^n at one temperature. The units are the factors to SI. */
record HoldLaw(Column coefficient, Column exponent, LinearSum threshold, double rateUnit, double intensityUnit) {
    static HoldLaw read(Inputs inputs, Inputs scope) {
        return new HoldLaw(
                scope.column(HoldKeys.COEFFICIENT),
                scope.column(HoldKeys.EXPONENT),
                LinearSum.of(scope, HoldKeys.THRESHOLD, 0),
                inputs.unit(HoldKeys.RATE_UNIT).factor(),
                inputs.unit(HoldKeys.K_UNIT).factor());
    }

    /** Gives a lane's rate under a K. */
    interface Rate {
        double at(int lane, double intensity);
    }

    /** The nearness receives each lane's greatest K over the threshold. */
    Rate in(SampleSelection view, double[] nearness) {
        double[] least = threshold.values(view);
        double[] factor = view.values(coefficient);
        double[] power = view.values(exponent);
        return (lane, intensity) -> {
            nearness[lane] = least[lane] > 0 ? Math.max(nearness[lane], intensity / least[lane]) : nearness[lane];
            return intensity <= least[lane]
                    ? 0
                    : rateUnit * factor[lane] * Math.pow(intensity / intensityUnit, power[lane]);
        };
    }
}
