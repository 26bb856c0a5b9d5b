package org.perdure.damage.strain;

import java.util.function.ToDoubleFunction;
import org.perdure.loads.history.Levels;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.LoadSignal;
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

    /** The followed stress. */
    double at(int sample, int instant) {
        return factor[sample] * raised(sample, instant) + followed.residual()[sample];
    }

    private double raised(int sample, int instant) {
        return isUniaxial() ? path.counted(sample, instant) : followed.at(sample, instant);
    }

    /** The equivalent stress. */
    double size(int sample, int instant) {
        return isUniaxial()
                ? Math.abs(at(sample, instant))
                : equivalent.applyAsDouble(path.tensors()
                        .residual(sample)
                        .plus(factor[sample], path.tensors().at(sample, instant)));
    }

    /** The equivalent stress of the change between two instants. */
    double distance(int sample, int from, int to) {
        return isUniaxial()
                ? Math.abs(at(sample, to) - at(sample, from))
                : factor[sample]
                        * equivalent.applyAsDouble(path.tensors()
                                .at(sample, to)
                                .plus(-1, path.tensors().at(sample, from)));
    }
}
