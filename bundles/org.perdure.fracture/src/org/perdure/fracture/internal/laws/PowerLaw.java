package org.perdure.fracture.internal.laws;

import java.util.List;
import java.util.Optional;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.fracture.Cycle;
import org.perdure.fracture.GrowthRate;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.fracture.internal.keys.LawUnits;
import org.perdure.numerics.lanes.Rough;

/** C·K^m in the units that the study names. K is converted, and not C, since that factor would depend on a random m. */
record PowerLaw(Column coefficient, Column exponent, double rateUnit, double logIntensityUnit) {
    static final List<Input> INPUTS =
            List.of(CrackKeys.COEFFICIENT, CrackKeys.EXPONENT, CrackKeys.RATE_UNIT, CrackKeys.K_UNIT);

    static PowerLaw read(Inputs inputs) {
        LawUnits.check(inputs);
        return new PowerLaw(
                inputs.column(CrackKeys.COEFFICIENT),
                inputs.column(CrackKeys.EXPONENT),
                inputs.unit(CrackKeys.RATE_UNIT).factor(),
                StrictMath.log(inputs.unit(CrackKeys.K_UNIT).factor()));
    }

    void rate(Batch batch, double[] intensity, double[] result) {
        int size = batch.size();
        Rough.log(intensity, result, size);
        raise(logIntensityUnit, batch.values(exponent), result, size);
        Rough.exp(result, 1, result, size);
        scale(rateUnit, batch.values(coefficient), result, size);
    }

    private static void scale(double unit, double[] coefficient, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] *= unit * coefficient[i];
        }
    }

    private static void raise(double logUnit, double[] exponent, double[] logarithm, int size) {
        for (int i = 0; i < size; i++) {
            logarithm[i] = (logarithm[i] - logUnit) * exponent[i];
        }
    }

    /** In the range itself, or in Walker's. */
    GrowthRate inRange(Optional<Column> gamma) {
        GrowthRate curve = (batch, cycle, driving, result) -> rate(batch, driving, result);
        return new Rate(
                gamma.<GrowthRate>map(own -> new Walker.Shifted(own, curve)).orElse(curve), exponent, gamma);
    }

    private record Rate(GrowthRate whole, Column exponent, Optional<Column> gamma) implements PowerOfRange {
        @Override
        public void rate(Batch batch, Cycle cycle, double[] driving, double[] result) {
            whole.rate(batch, cycle, driving, result);
        }

        @Override
        public double[] driving(Batch batch, Cycle cycle) {
            return whole.driving(batch, cycle);
        }
    }
}
