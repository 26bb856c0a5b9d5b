package org.perdure.mechanism.lefm.internal;

import java.util.Optional;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Kernel;
import org.perdure.fracture.growth.ParisIntegral;
import org.perdure.numerics.batch.BatchMath;

/** A constant geometry factor and Paris's law, under one cycle from zero to full load. */
record ClosedFormKernel(ParisIntegral integral, Column stress, Optional<Strength> strength) implements Kernel {
    @Override
    public void evaluate(Batch batch) {
        double[] gross = null;
        if (strength.isPresent()) {
            double[] applied = batch.values(stress);
            double[] yield = batch.values(strength.get().yield());
            double smallScale = strength.get().smallScale();
            int size = batch.size();
            for (int i = 0; i < size; i++) {
                if (Math.abs(applied[i]) > smallScale * yield[i]) {
                    batch.warn(i, Strength.NEAR_YIELD);
                }
            }
            if (strength.get().tensile() != null) {
                gross = batch.filled(0);
                BatchMath.distance(gross, applied, gross, size);
                BatchMath.divide(gross, batch.values(strength.get().tensile()), size);
            }
        }
        integral.evaluate(batch, gross, batch.output(Lefm.CRITICAL_SIZE));
    }
}
