package org.perdure.loads.mission;

import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.batch.Loops;

/** The extremes of a mission's nominal stress, for each sample of a batch. */
public record Envelope(double[] lowest, double[] highest, double[] largestRange) {
    public static Envelope of(Loading loading, Batch batch) {
        int size = batch.size();
        Envelope envelope = new Envelope(
                Loops.filled(batch, Double.MAX_VALUE), Loops.filled(batch, -Double.MAX_VALUE), Loops.filled(batch, 0));
        double[] range = batch.scratch();
        Levels levels = loading.extremes(batch);
        while (levels.next()) {
            for (double[] stress : List.of(levels.start(), levels.end())) {
                Loops.keepLesser(envelope.lowest, stress, size);
                Loops.keepGreater(envelope.highest, stress, size);
            }
            Loops.distance(levels.start(), levels.end(), range, size);
            Loops.keepGreater(envelope.largestRange, range, size);
        }
        return envelope;
    }
}
