package org.perdure.damage.strain;

import java.util.function.ToDoubleFunction;
import org.perdure.api.batch.Loops;
import org.perdure.loads.history.Levels;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.LoadSignal;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.tensor.Tensor;

/**
 * The elastic stress at a notch, Kf times the nominal one plus the residual one. The notch rule acts on its equivalent
 * stress, and all components keep their ratios. Of the local stress only one component is followed.
 */
final class ElasticNotch {
    private final LoadPath path;
    private final int size;
    private final double[] factor;
    private final LoadSignal followed;

    /** Null if the followed stress is the equivalent one. */
    private final ToDoubleFunction<Tensor> equivalent;

    ElasticNotch(LoadPath path, double[] factor, LoadSignal followed, ToDoubleFunction<Tensor> equivalent) {
        this.path = path;
        this.factor = factor;
        this.followed = followed;
        this.equivalent = equivalent;
        size = path.batch().size();
    }

    double[] factor() {
        return factor;
    }

    boolean isUniaxial() {
        return equivalent == null;
    }

    /** The followed stress at a cycle's ends. */
    void ends(Levels levels, double[] start, double[] end) {
        if (isUniaxial()) {
            System.arraycopy(levels.start(), 0, start, 0, size);
            System.arraycopy(levels.end(), 0, end, 0, size);
        } else {
            levels.ends(followed, start, end);
        }
        double[] residual = followed.residual();
        for (int i = 0; i < size; i++) {
            start[i] = factor[i] * start[i] + residual[i];
            end[i] = factor[i] * end[i] + residual[i];
        }
    }

    /** The followed stress, at an instant of its own in each sample. */
    void at(int[] instants, double[] result) {
        if (isUniaxial()) {
            path.counted(instants, result);
        } else {
            followed.at(instants, result);
        }
        BatchMath.multiply(result, factor, size);
        Loops.add(followed.residual(), result, size);
    }

    /** The equivalent stress, unless it is uniaxial. */
    double size(int sample, int instant) {
        return equivalent.applyAsDouble(path.tensors()
                .residual(sample)
                .plus(factor[sample], path.tensors().at(sample, instant)));
    }

    /** The same for the change between two instants. */
    double distance(int sample, int from, int to) {
        return factor[sample]
                * equivalent.applyAsDouble(
                        path.tensors().at(sample, to).plus(-1, path.tensors().at(sample, from)));
    }
}
