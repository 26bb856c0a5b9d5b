package org.perdure.mechanism.statics.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.perdure.api.Batch;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.loads.mission.DisregardedLoads;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.tensor.Tensor;

/** A location's stress, written as principal stresses, as a tensor or as one uniaxial stress. */
final class StressState {
    private static final Input PRINCIPAL = LoadInputs.PRINCIPAL_STRESSES;
    private static final List<Input> TENSOR = LoadInputs.TENSOR;

    static final List<Input> INPUTS = Stream.of(
                    List.of(PRINCIPAL, LoadInputs.RESIDUAL_STRESS), LoadInputs.advanced(LoadInputs.STRESSES))
            .flatMap(List::stream)
            .toList();

    /** In no order. */
    record Principal(double[] first, double[] second, double[] third) {}

    /** Each has three principal stresses, or the six components. The worst state counts. */
    private final List<List<LinearSum>> states = new ArrayList<>();

    StressState(Inputs inputs) {
        if (TENSOR.stream().anyMatch(inputs::has)) {
            List<LinearSum> parts = LoadInputs.tensor(inputs);
            states.add(parts);
            disregardLesserStress(inputs, parts.subList(0, 3));
            return;
        }
        List<LinearSum> given = inputs.has(PRINCIPAL)
                        || Stream.of(
                                        CommonInputs.STRESS,
                                        LoadInputs.BENDING_STRESS,
                                        LoadInputs.THERMAL_STRESS,
                                        LoadInputs.MEAN_STRESS,
                                        LoadInputs.ALTERNATING_STRESS)
                                .noneMatch(inputs::has)
                ? inputs.columns(PRINCIPAL).stream().map(LinearSum::of).toList()
                : List.of(uniaxial(inputs));
        if (given.size() > 3) {
            inputs.refuse(PRINCIPAL, "there are at most three; write six components as a stress_tensor");
        }
        states.add(padded(given));
        disregardLesserStress(inputs, states.get(0));
        if (!inputs.has(PRINCIPAL)
                && LoadInputs.hasPrimary(inputs)
                && Stream.of(LoadInputs.BENDING_STRESS, LoadInputs.THERMAL_STRESS, LoadInputs.RESIDUAL_STRESS)
                        .anyMatch(inputs::has)) {
            // The section must carry the primary load, whatever relieves the assessed point.
            states.add(padded(List.of(LoadInputs.onWorseFace(inputs, 1))));
        }
    }

    private static List<LinearSum> padded(List<LinearSum> given) {
        return Stream.concat(given.stream(), Stream.generate(() -> LinearSum.of(0)))
                .limit(3)
                .toList();
    }

    /** With a vibration at its peak. Its mean stands in for the full load where it is the greater. */
    private static LinearSum uniaxial(Inputs inputs) {

        LinearSum steady = LoadInputs.hasPrimary(inputs) ? LoadInputs.primary(inputs) : LinearSum.of(0);
        LinearSum mean = LinearSum.of(inputs, LoadInputs.MEAN_STRESS, 0);
        steady = (Math.abs(mean.nominal()) > Math.abs(steady.nominal()) ? mean : steady)
                .plus(LinearSum.of(inputs, LoadInputs.THERMAL_STRESS, 0))
                .plus(LinearSum.of(inputs, LoadInputs.RESIDUAL_STRESS, 0));
        return inputs.has(LoadInputs.ALTERNATING_STRESS)
                ? steady.plus(steady.nominal() < 0 ? -1 : 1, inputs.column(LoadInputs.ALTERNATING_STRESS))
                : steady;
    }

    private static void disregardLesserStress(Inputs inputs, List<LinearSum> normal) {
        DoubleSummaryStatistics all =
                normal.stream().mapToDouble(LinearSum::nominal).summaryStatistics();
        DisregardedLoads.fullLoadWithin(inputs, all.getMin(), all.getMax());
    }

    List<Principal> principals(Batch batch) {
        return states.stream().map(parts -> principal(batch, parts)).toList();
    }

    private static Principal principal(Batch batch, List<LinearSum> parts) {
        double[][] values = parts.stream().map(part -> part.values(batch)).toArray(double[][]::new);
        for (int i = 0; values.length > 3 && i < batch.size(); i++) {
            int sample = i;
            Tensor.Principal found = Tensor.of(k -> values[k][sample]).principal();
            values[0][i] = found.greatest();
            values[1][i] = found.middle();
            values[2][i] = found.least();
        }
        return new Principal(values[0], values[1], values[2]);
    }
}
