package org.perdure.loads.history;

import java.util.List;
import org.perdure.api.Batch;
import org.perdure.numerics.batch.BatchMath;

/**
 * The extremes of a mission's cycles, for each sample of a batch.
 *
 * @param lowest the least stress
 * @param highest the greatest stress
 * @param largestRange the range of the largest cycle
 */
public record Envelope(double[] lowest, double[] highest, double[] largestRange) {
    /**
     * Finds the extremes.
     *
     * @param cycles a pass through the mission, which is not moved
     * @return the extremes, in scratch arrays
     */
    public static Envelope of(Levels cycles) {
        Batch batch = cycles.path().batch();
        int size = batch.size();
        Envelope envelope =
                new Envelope(batch.filled(Double.MAX_VALUE), batch.filled(-Double.MAX_VALUE), batch.filled(0));
        double[] range = batch.scratch();
        Levels levels = cycles.extremes();
        while (levels.next()) {
            for (double[] stress : List.of(levels.start(), levels.end())) {
                BatchMath.keepLesser(envelope.lowest, stress, size);
                BatchMath.keepGreater(envelope.highest, stress, size);
            }
            BatchMath.distance(levels.start(), levels.end(), range, size);
            BatchMath.keepGreater(envelope.largestRange, range, size);
        }
        return envelope;
    }
}
