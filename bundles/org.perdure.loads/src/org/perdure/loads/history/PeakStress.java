package org.perdure.loads.history;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.perdure.api.CommonInputs;
import org.perdure.api.Inputs;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.tensor.Tensor;

/**
 * The greatest stress in a group of instants, for a check of strength at one point. A tensor counts by the greater of
 * von Mises's stress and its largest principal one.
 */
public final class PeakStress {
    private final LoadPath path;
    private final int size;
    private final double[] least;
    private final double[] greatest;

    /**
     * Starts to measure.
     *
     * @param path the loads
     */
    public PeakStress(LoadPath path) {
        this.path = path;
        size = path.batch().size();
        least = path.batch().scratch();
        greatest = path.batch().scratch();
    }

    /**
     * Picks the primary loads, on the face where bending adds to the membrane stress.
     *
     * @param inputs what the study gives
     * @param ofBending the share of the bending stress that counts
     * @return the weights for {@link LoadPath#weighted}
     */
    public static ToDoubleFunction<UnitLoad> primary(Inputs inputs, double ofBending) {
        double bending = inputs.nominal(CommonInputs.STRESS) * inputs.nominal(LoadInputs.BENDING_STRESS) < 0
                ? -ofBending
                : ofBending;
        return load -> load.kind() == UnitLoad.Kind.BENDING ? bending : load.isPrimary() ? 1 : 0;
    }

    /**
     * Sizes a multiaxial stress.
     *
     * @param stress the stress
     * @return the greater of von Mises's stress and the largest principal one, whatever its sign
     */
    public static double magnitude(Tensor stress) {
        return Math.max(stress.vonMises(), stress.principal().magnitude());
    }

    /**
     * Measures a group.
     *
     * @param group the instants
     * @param notch the factor on the stress in each sample, or null for none
     * @param withResidual whether the residual stress is added to that
     * @param result receives the greatest magnitude
     */
    public void of(LoadGroup group, double[] notch, boolean withResidual, double[] result) {
        if (path.history().isMultiaxial()) {
            Tensors tensors = path.tensors();
            tensors.greatest(
                    group,
                    (i, stress) -> magnitude((withResidual ? tensors.residual(i) : Tensor.ZERO)
                            .plus(notch == null ? 1 : notch[i], stress)),
                    result);
            return;
        }
        LoadSignal stress = path.uniaxial();
        stress.bounds(group, least, greatest);
        if (notch != null) {
            BatchMath.multiply(least, notch, size);
            BatchMath.multiply(greatest, notch, size);
        }
        double[] steady = withResidual ? stress.residual() : path.zeros();
        for (int i = 0; i < size; i++) {
            result[i] = Math.max(Math.abs(least[i] + steady[i]), Math.abs(greatest[i] + steady[i]));
        }
    }

    /**
     * Measures the greatest load that an {@linkplain LoadHistory#atOverspeed overspeed raises}.
     *
     * @param result receives its magnitude at the full speed
     */
    public void atFullSpeed(double[] result) {

        double[] own = path.batch().scratch();
        Arrays.fill(result, 0, size, 0);
        for (LoadGroup group : path.history().atOverspeed()) {
            of(group, null, false, own);
            BatchMath.keepGreater(result, own, size);
        }
    }
}
