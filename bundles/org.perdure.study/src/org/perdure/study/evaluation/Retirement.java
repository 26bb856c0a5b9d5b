package org.perdure.study.evaluation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.Evidence;
import org.perdure.montecarlo.Problem;
import org.perdure.montecarlo.RandomVector;
import org.perdure.montecarlo.Trials;

/** The event that an inspection finds the crack before the target, as the failure of a problem for plain sampling. */
public record Retirement(BoundModel model, double target) implements Problem {
    @Override
    public RandomVector variables() {
        return model.variables();
    }

    @Override
    public int outputCount() {
        return 0;
    }

    @Override
    public Optional<Evidence> evidence() {
        return model.evidence();
    }

    @Override
    public List<Problem> modes() {
        return List.of();
    }

    @Override
    public Trials newTrials(int capacity) {
        SampleBatch batch = model.newBatch(capacity);
        batch.skipDetails();
        double[] endurance = new double[capacity];
        return new Trials() {
            @Override
            public double[][] variables() {
                return batch.variables();
            }

            @Override
            public void evaluate(int size) {
                batch.evaluateMargin(size, target);
                for (int i = 0; i < size; i++) {
                    endurance[i] = batch.isRetiredByTarget(i) ? 0 : Double.POSITIVE_INFINITY;
                }
            }

            @Override
            public double[] evaluateMargin(int size, double life) {
                evaluate(size);
                return Arrays.stream(endurance)
                        .map(each -> each < life ? -1 : 1)
                        .toArray();
            }

            @Override
            public double[] endurance() {
                return endurance;
            }

            @Override
            public double[] logLikelihoods() {
                return batch.logLikelihoods();
            }

            @Override
            public double[] evaluateShortfall(int size) {
                return batch.evaluateShortfall(size);
            }

            @Override
            public double[] output(int index) {
                throw new IndexOutOfBoundsException(index);
            }

            @Override
            public Map<Diagnostic, BitSet> diagnostics() {
                return Map.of();
            }
        };
    }
}
