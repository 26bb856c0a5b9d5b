package org.perdure.loads.creep;

import java.util.Optional;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Inputs;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.loads.mission.Loops;

/** A secondary stress that lowers a held one flatters the life, since creep relaxes it. */
record Relief(Column primary, Column thermal) {
    private static final String WORDS = " stress lowers a held stress, and is taken to last, though creep relaxes it.";
    private static final String BY_THERMAL = "The thermal" + WORDS;
    private static final String BY_RESIDUAL = "The residual" + WORDS;

    /** Empty unless the full load has both parts. */
    static Optional<Relief> ofFullLoad(Inputs inputs) {
        return inputs.has(CommonInputs.STRESS) && inputs.has(LoadInputs.THERMAL_STRESS)
                ? Optional.of(new Relief(inputs.column(CommonInputs.STRESS), inputs.column(LoadInputs.THERMAL_STRESS)))
                : Optional.empty();
    }

    void warn(Batch batch, double[] work) {
        warn(batch, batch.values(primary), batch.values(thermal), work, BY_THERMAL);
    }

    static void warnOfResidual(Batch batch, double[] applied, double[] residual, double[] work) {
        warn(batch, applied, residual, work, BY_RESIDUAL);
    }

    private static void warn(Batch batch, double[] applied, double[] secondary, double[] work, String warning) {
        int size = batch.size();
        for (int i = 0; i < size; i++) {
            work[i] = Math.abs(applied[i] + secondary[i]) - Math.abs(applied[i]);
        }
        Loops.warnOutside(batch, work, 0, Double.POSITIVE_INFINITY, warning);
    }
}
