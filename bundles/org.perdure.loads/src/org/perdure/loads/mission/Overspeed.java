package org.perdure.loads.mission;

import java.util.Optional;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;

/** The primary stress at a mission's overspeed, for a method that assesses one point. It rises with the square of speed. */
public final class Overspeed {
    private final Column speed;

    /** The location's primary stress; null if it has none, and the mission's greatest stands in. */
    private final LinearSum full;

    private final Loading primary;

    private Overspeed(Inputs inputs, Loading loading, double ofBending) {
        full = LoadInputs.hasPrimary(inputs) ? LoadInputs.onWorseFace(inputs, ofBending) : null;
        speed = inputs.column(LoadInputs.OVERSPEED);
        primary = loading.primary(inputs, () -> LinearSum.of(0));
    }

    /**
     * Reads the overspeed.
     *
     * @param inputs what the study gives
     * @param loading the mission
     * @param ofBending the share of the bending stress that counts
     * @return empty if the mission has none
     */
    public static Optional<Overspeed> read(Inputs inputs, Loading loading, double ofBending) {
        return inputs.has(LoadInputs.OVERSPEED)
                ? Optional.of(new Overspeed(inputs, loading, ofBending))
                : Optional.empty();
    }

    /**
     * Evaluates the stress.
     *
     * @param batch the samples
     * @return its magnitude, in a scratch array
     */
    public double[] stress(Batch batch) {
        double[] stress = full == null ? batch.filled(0) : full.values(batch);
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
