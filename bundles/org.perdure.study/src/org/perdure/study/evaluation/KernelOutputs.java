package org.perdure.study.evaluation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.perdure.api.Output;
import org.perdure.montecarlo.Trials;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.study.catalogue.MechanismFault;
import org.perdure.study.reading.Figure;

/** What a kernel writes for the samples of one batch, and the endurance that this leaves them. */
final class KernelOutputs {
    private final BoundModel model;
    private final Output[] declared;
    private final Output[] outputs;
    private final int lifeIndex;
    /** Null for an output that was not written. */
    private final double[][] results;

    private final double[] endurance;

    KernelOutputs(BoundModel model, int capacity) {
        this.model = model;
        declared = model.entry().declaration().outputs().toArray(Output[]::new);
        outputs = model.outputs().toArray(Output[]::new);
        lifeIndex = model.lifeIndex();
        results = new double[outputs.length][];
        endurance = new double[capacity];
    }

    double[] of(int index) {
        return results[index];
    }

    double[] of(Output output) {
        int k = 0;
        while (k < outputs.length && declared[k] != output) {
            k++;
        }
        if (k == outputs.length) {
            throw new IllegalArgumentException("'" + output + "' is not a declared output");
        }
        if (results[k] == null) {
            results[k] = new double[endurance.length];
            Arrays.fill(results[k], Double.NaN);
        }
        return results[k];
    }

    double[] endurance() {
        return endurance;
    }

    void copyFirstTo(int sample) {
        Stream.of(results).filter(Objects::nonNull).forEach(values -> values[sample] = values[0]);
    }

    void writeMargin(double target, double[] margin, int size) {
        DefaultMargin.write(outputs, results, target, margin, size);
    }

    /** Of the first sample, in their declared order. */
    Map<Output, Figure> figures() {
        Map<Output, Figure> figures = new LinkedHashMap<>();
        for (int k = 0; k < outputs.length; k++) {
            if (results[k] != null) {
                figures.put(outputs[k], new Figure(results[k][0], outputs[k].measure()));
            }
        }
        return figures;
    }

    /** A sample with no number becomes impossible. */
    void judge(int size, BitSet impossible, SampleDiagnostics diagnostics) {
        boolean judged = lifeIndex >= 0 && results[lifeIndex] != null;
        if (judged) {
            System.arraycopy(results[lifeIndex], 0, endurance, 0, size);
        } else {
            Arrays.fill(endurance, 0, size, Double.POSITIVE_INFINITY);
        }
        for (int k = 0; k < outputs.length; k++) {
            if (results[k] != null) {
                failBelow(k, size, sample -> {
                    impossible.set(sample);
                    diagnostics.add(sample, model.undefinedResult());
                });
                judged |= outputs[k].limit().isPresent();
            }
        }
        if (!judged) {
            throw new MechanismFault(
                    model.entry(), new IllegalStateException("it wrote neither a life nor an output with a limit"));
        }
        for (int i = impossible.nextSetBit(0); i >= 0; i = impossible.nextSetBit(i + 1)) {
            endurance[i] = 0;
            for (int k = 0; k < outputs.length; k++) {
                if (results[k] != null) {
                    results[k][i] = outputs[k].isLife() ? 0 : Double.NaN;
                }
            }
        }
    }

    private void failBelow(int output, int size, IntConsumer undefined) {
        double[] values = results[output];
        double limit =
                output == lifeIndex ? Trials.NO_TARGET : outputs[output].limit().orElse(Double.NEGATIVE_INFINITY);
        for (int i = firstBelow(values, limit, 0, size); i < size; i = firstBelow(values, limit, i + 1, size)) {
            endurance[i] = 0;
            if (Double.isNaN(values[i])) {
                undefined.accept(i);
            } else if (output == lifeIndex) {
                values[i] = 0;
            }
        }
    }

    private static int firstBelow(double[] values, double limit, int from, int size) {
        return BatchMath.firstOutside(values, limit, Double.POSITIVE_INFINITY, from, size);
    }
}
