package org.perdure.loads.mission;

import java.util.Optional;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Inputs;
import org.perdure.api.batch.LinearSum;
import org.perdure.api.batch.Loops;

/**
 * The primary stress at a mission's overspeed, for a method that assesses one point. It rises with the square of speed.
 *
 * @param full the location's primary stress; null if it has none, and the mission's greatest stands in
 */
public record Overspeed(Column speed, LinearSum full, Loading primary) {
    /** Empty if the mission has none. A share of the bending stress counts. */
    public static Optional<Overspeed> read(Inputs inputs, Loading loading, double ofBending) {
        if (!inputs.has(LoadInputs.OVERSPEED)) {
            return Optional.empty();
        }
        LinearSum full = hasFullLoad(inputs) ? LoadInputs.onWorseFace(inputs, ofBending) : null;
        return Optional.of(new Overspeed(
                inputs.column(LoadInputs.OVERSPEED), full, loading.primary(inputs, () -> LinearSum.of(0))));
    }

    public static boolean hasFullLoad(Inputs inputs) {
        return inputs.has(CommonInputs.STRESS) || inputs.has(LoadInputs.BENDING_STRESS);
    }

    /** Its magnitude, in a scratch array.  */
    public double[] stress(Batch batch) {
        double[] stress = full == null ? Loops.filled(batch, 0) : full.values(batch);
        double[] scatter = primary.scatter().read(batch);
        double[] factor = batch.values(speed);
        Envelope own = Envelope.of(primary, batch);
        for (int i = 0; i < batch.size(); i++) {
            double running =
                    full == null ? Math.max(own.highest()[i], -own.lowest()[i]) : Math.abs(stress[i]) * scatter[i];
            stress[i] = Math.max(running, 0) * factor[i] * factor[i];
        }
        return stress;
    }
}
