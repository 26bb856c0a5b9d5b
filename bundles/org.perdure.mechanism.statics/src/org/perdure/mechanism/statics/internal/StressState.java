package org.perdure.mechanism.statics.internal;

import static org.perdure.api.Source.LOCATION;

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
import org.perdure.numerics.units.Measure;

/** A location's stress, written as principal stresses, as a tensor or as one uniaxial stress. */
final class StressState {
    private static final Input PRINCIPAL = Input.numbers(
                    LOCATION, "principal_stresses", Measure.STRESS, "up to three, in any order; the rest are zero")
            .example("[300 MPa, 100 MPa, -50 MPa]");
    private static final List<Input> TENSOR = Stream.of("xx", "yy", "zz", "xy", "yz", "xz")
            .map(key -> Input.number(
                            LOCATION,
                            "stress_tensor." + key,
                            Measure.STRESS,
                            "in place of the principal stresses; zero if left out")
                    .advanced()
                    .example("100 MPa"))
            .toList();

    static final List<Input> INPUTS = Stream.of(
                    List.of(PRINCIPAL),
                    TENSOR,
                    List.of(
                            CommonInputs.STRESS.advanced(),
                            LoadInputs.BENDING_STRESS,
                            LoadInputs.THERMAL_STRESS,
                            LoadInputs.RESIDUAL_STRESS,
                            LoadInputs.MEAN_STRESS,
                            LoadInputs.ALTERNATING_STRESS))
            .flatMap(List::stream)
            .toList();

    /** In no order. */
    record Principal(double[] first, double[] second, double[] third) {}

    /** Each has three principal stresses, or the six components. The worst state counts. */
    private final List<List<LinearSum>> states = new ArrayList<>();

    StressState(Inputs inputs) {
        if (TENSOR.stream().anyMatch(inputs::has)) {
            if (inputs.has(PRINCIPAL)) {
                inputs.refuse(PRINCIPAL, "give principal_stresses or a stress_tensor, not both");
            }
            List<LinearSum> parts = TENSOR.stream()
                    .map(component -> LinearSum.of(inputs, component, 0))
                    .toList();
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
            diagonalise(values, i);
        }
        return new Principal(values[0], values[1], values[2]);
    }

    /** The principal stresses are mean + 2·√(J2/3)·cos(θ + 2πk/3), with cos 3θ = J3/2·(3/J2)^1.5. */
    private static void diagonalise(double[][] tensor, int i) {
        double mean = (tensor[0][i] + tensor[1][i] + tensor[2][i]) / 3;
        double xx = tensor[0][i] - mean;
        double yy = tensor[1][i] - mean;
        double zz = tensor[2][i] - mean;
        double xy = tensor[3][i];
        double yz = tensor[4][i];
        double xz = tensor[5][i];
        double radius = Math.sqrt(((xx * xx + yy * yy + zz * zz) / 2 + xy * xy + yz * yz + xz * xz) / 3);
        double determinant = xx * yy * zz + 2 * xy * yz * xz - xx * yz * yz - yy * xz * xz - zz * xy * xy;
        double cosine = radius > 0 ? determinant / (2 * radius * radius * radius) : 0;
        double angle = Math.acos(Math.min(Math.max(cosine, -1), 1)) / 3;
        for (int k = 0; k < 3; k++) {
            tensor[k][i] = mean + 2 * radius * Math.cos(angle + 2 * Math.PI * k / 3);
        }
    }
}
