package org.perdure.montecarlo.internal.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.perdure.montecarlo.Estimate;

/** An estimate as its samples came in, at counts that grow by a tenth or more. */
public final class ConvergenceHistory {
    private static final double GROWTH = 1.1;
    private final List<Estimate.Stage> stages = new ArrayList<>();
    private Estimate.Stage last;

    public void note(long samples, double failure, double variation) {
        if (last != null
                && (stages.isEmpty()
                        || last.samples()
                                >= GROWTH * stages.get(stages.size() - 1).samples())) {
            stages.add(last);
        }
        last = failure > 0 && Double.isFinite(variation) ? new Estimate.Stage(samples, failure, variation) : null;
    }

    public List<Estimate.Stage> stages() {
        return Stream.concat(stages.stream(), Stream.ofNullable(last)).toList();
    }
}
