package org.perdure.damage.strain;

import java.util.Arrays;
import org.perdure.api.Batch;
import org.perdure.loads.history.Levels;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.LoadSignal;
import org.perdure.loads.history.PeakStress;
import org.perdure.numerics.tensor.Tensor;

/**
 * The strain and the stresses with which a cycle enters the strain-life curve, by the assessment's multiaxial method.
 * The notch rule gives the equivalent stress and plastic strain. The stresses keep their elastic ratios, and the
 * plastic strain follows the deviator.
 */
final class LocalCycle {
    private final LoadPath path;
    private final int size;
    private final StrainMethod.Multiaxial method;
    private final StrainMaterial material;
    private final CyclicCurve curve;
    private final ElasticNotch notch;
    private final Hysteresis loop;
    private final double[] elasticRange;
    private final double[] strainRange;
    private final double[] mean;
    private final double[] peak;
    private final Tensor[] ranges;

    LocalCycle(
            Levels levels,
            StrainMethod.Multiaxial method,
            StrainMaterial material,
            double[] notchFactor,
            CyclicCurve curve) {
        this.method = method;
        this.material = material;
        this.curve = curve;
        path = levels.path();
        Batch batch = path.batch();
        size = batch.size();
        notch = switch (method) {
            case NORMAL_STRESS -> new ElasticNotch(path, notchFactor, path.normal(), null);
            case VON_MISES -> new ElasticNotch(path, notchFactor, path.tensors().trace(), PeakStress::magnitude);
            case SWT, FATEMI_SOCIE -> new ElasticNotch(path, notchFactor, path.normal(), Tensor::vonMises);
        };
        loop = new Hysteresis(levels, notch, curve);
        mean = batch.scratch();
        elasticRange = notch.isUniaxial() ? null : batch.scratch();
        strainRange = notch.isUniaxial() || method == StrainMethod.Multiaxial.VON_MISES
                ? loop.strainRange()
                : batch.scratch();
        peak = notch.isUniaxial() ? loop.peak() : batch.scratch();
        ranges = new Tensor[notch.isUniaxial() ? 0 : size];
    }

    /** Counts the stress or the strain whose cycles a method assesses. */
    static Levels count(LoadPath path, StrainMethod.Multiaxial method, StrainMaterial material) {
        return switch (method) {
            case NORMAL_STRESS -> path.levels();
            case VON_MISES -> path.levels(path.tensors().counted());
            case SWT -> path.levels(path.tensors().normalStrain(material.poisson()));
            case FATEMI_SOCIE -> path.levels(path.tensors().shear());
        };
    }

    /** Measures the elastic range of a new level, which is the same at each of its temperatures. */
    void enter(Levels levels) {
        for (int i = 0; i < ranges.length; i++) {
            Tensor range = levels.stress().range(i);
            ranges[i] = range.times(notch.factor()[i]);
            elasticRange[i] = method != StrainMethod.Multiaxial.VON_MISES
                    ? ranges[i].vonMises()
                    : notch.factor()[i]
                            * Math.sqrt(Math.pow(PeakStress.magnitude(range), 2)
                                    + 3 * levels.stress().outOfPhaseSquare(i, range));
        }
    }

    /** The cyclic curve must be loaded at the present temperature. */
    void follow(Levels levels, double[] poisson) {
        loop.follow(levels, elasticRange);
        loop.mean(mean);
        if (method == StrainMethod.Multiaxial.VON_MISES) {
            meanOfTrace(levels);
        } else if (!notch.isUniaxial()) {
            peakOnTheWay(levels);
            onPlane(levels, poisson);
        }
    }

    /**
     * Sines's mean stress is the trace. It is held to the principal stresses, which it passes under biaxial tension. A
     * compression along the plane earns no credit against the mean stress across it.
     */
    private void meanOfTrace(Levels levels) {
        double[] lacking = new double[size];
        for (int i = 0; i < size; i++) {
            Tensor elastic = path.tensors()
                    .residual(i)
                    .plus(notch.factor()[i], levels.stress().mean(i));
            Tensor reference = Math.abs(elastic.trace()) > Math.abs(ranges[i].trace()) / 1000 ? elastic : ranges[i];
            double trace = Math.abs(reference.trace());
            double held = trace > 0 ? Math.min(reference.principal().magnitude() / trace, 1) : 1;
            mean[i] *= held;
            lacking[i] = Math.max(elastic.normal(path.tensors().normal(i)) - held * elastic.trace(), 0);
            peak[i] = Math.max(notch.size(i, levels.startInstant(i)), notch.size(i, levels.endInstant(i)));
        }
        curve.firstLoad(peak);
        for (int i = 0; i < size; i++) {
            mean[i] += curve.share()[i] * lacking[i];
            peak[i] = mean[i] + loop.stressRange()[i] / 2;
        }
    }

    /** Out of phase, the normal stress has its peak between the cycle's ends. */
    private void peakOnTheWay(Levels levels) {
        LoadSignal across = path.normal();
        for (int i = 0; i < size; i++) {
            peak[i] = Math.max(
                    notch.factor()[i] * levels.greatest(across, i) + across.residual()[i] - loop.elasticPeak(i), 0);
        }
        double[] excess = Arrays.copyOf(peak, size);
        curve.firstLoad(peak);
        for (int i = 0; i < size; i++) {
            peak[i] = loop.peak()[i] + Math.min(peak[i], loop.share()[i] * excess[i]);
        }
    }

    private void onPlane(Levels levels, double[] poisson) {
        double[] modulus = curve.modulus();
        Batch hot = levels.material();
        double[] sensitivity = method == StrainMethod.Multiaxial.SWT ? null : hot.values(material.normalSensitivity());
        double[] strength = sensitivity == null ? null : hot.values(material.yieldStrength());
        for (int i = 0; i < size; i++) {
            double elastic = loop.share()[i] / modulus[i];
            double plastic = elasticRange[i] > 0 ? loop.strainRange()[i] / elasticRange[i] - elastic : 0;
            if (sensitivity == null) {
                double across = ranges[i].normal(path.tensors().normal(i));
                double trace = ranges[i].trace();
                strainRange[i] = Math.abs(elastic * ((1 + poisson[i]) * across - poisson[i] * trace)
                        + plastic * (1.5 * across - 0.5 * trace));
            } else {
                double shear = notch.factor()[i] * levels.stress().shearRange(i);
                strainRange[i] = (2 * (1 + poisson[i]) * elastic + 3 * plastic)
                        * shear
                        * (1 + sensitivity[i] * Math.max(peak[i], 0) / strength[i]);
            }
        }
    }

    /** The equivalent elastic range of the first sample. */
    double elasticRange() {
        return loop.stressRange()[0] / loop.share()[0];
    }

    Hysteresis loop() {
        return loop;
    }

    /** Under Fatemi and Socie's method, that of shear times their factor for the normal stress. */
    double[] strainRange() {
        return strainRange;
    }

    double[] mean() {
        return mean;
    }

    double[] peak() {
        return peak;
    }
}
