package org.perdure.mechanism.hcf.internal;

import java.util.ArrayList;
import java.util.List;
import org.perdure.loads.history.Levels;
import org.perdure.loads.history.LoadPath;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;

/**
 * The amplitude and the mean of each cycle at the notch, as a uniaxial stress that is as severe. With f and t the
 * fatigue strengths in tension and in torsion, every criterion is exact for both of those tests. The formulas are as
 * Papadopoulos et al. 1997 give them.
 */
final class LocalStress {
    /** Findley's constants need a ratio f/t above 1. */
    private static final double LEAST_RATIO = 1.001;

    private final LoadPath path;
    private final int size;
    private final Multiaxial method;
    private final double[] notch;
    private final double[] amplitude;
    private final double[] mean;

    /** Null, or the factor on each sample's swing about its mean, for a criterion with its own rule for that. */
    private double[] swing;

    LocalStress(LoadPath path, Multiaxial method, double[] notch) {
        this.path = path;
        this.method = method;
        this.notch = notch;
        size = path.batch().size();
        amplitude = path.batch().scratch();
        mean = path.batch().scratch();
    }

    Levels count() {
        return switch (method) {
            case NORMAL_STRESS -> path.levels();
            case FINDLEY -> path.levels(path.tensors().shear());
            case GOUGH, DANG_VAN, CROSSLAND -> path.levels(path.tensors().counted());
        };
    }

    double[] amplitude() {
        return amplitude;
    }

    /** It may be changed until the next measurement. */
    double[] mean() {
        return mean;
    }

    void scaleSwings(double[] factors) {
        swing = factors;
    }

    /** The ratios are f/t. */
    void measure(Levels levels, double[] ratio) {
        if (method == Multiaxial.NORMAL_STRESS) {
            uniaxial(levels.start(), levels.end(), path.normal().residual());
            return;
        }
        for (int i = 0; i < size; i++) {
            mean[i] = method == Multiaxial.GOUGH ? principalMean(levels, i) : 0;
            amplitude[i] = method == Multiaxial.GOUGH ? gough(levels, i, ratio[i]) : withOwnMean(levels, i, ratio[i]);
        }
    }

    private void uniaxial(double[] start, double[] end, double[] residual) {
        for (int i = 0; i < size; i++) {
            amplitude[i] = notch[i] * Math.abs(end[i] - start[i]) / 2;
        }
        for (int i = 0; i < size; i++) {
            mean[i] = notch[i] * (end[i] + start[i]) / 2 + residual[i];
        }
    }

    /** On Mohr's circle of radius r about c, Gough's σ² + (f/t)²·τ² is (f/t)²·r² + (4 − (f/t)²)·c². */
    private double gough(Levels levels, int sample, double ratio) {
        Tensor range = levels.stress().range(sample);
        Tensor.Principal principal = range.principal();
        double radius = (principal.greatest() - principal.least()) / 2;
        double centre = (principal.greatest() + principal.least()) / 2;
        double square = ratio * ratio;
        double inPhase = Math.max(
                square * radius * radius + (4 - square) * centre * centre,
                principal.magnitude() * principal.magnitude());
        return notch[sample] * Math.sqrt(inPhase + square * levels.stress().outOfPhaseSquare(sample, range)) / 2;
    }

    /** The greatest principal stress, or the least where none is tensile. */
    private double principalMean(Levels levels, int sample) {
        Tensor.Principal principal = path.tensors()
                .residual(sample)
                .plus(notch[sample], levels.stress().mean(sample))
                .principal();
        return principal.greatest() > -1e-6 * principal.least() ? principal.greatest() : principal.least();
    }

    private double withOwnMean(Levels levels, int sample, double ratio) {
        Tensor residual = path.tensors().residual(sample);
        List<Tensor> way = levels.stress().way(sample);
        if (swing != null) {
            Tensor middle = levels.stress().mean(sample);
            way.replaceAll(stress -> middle.plus(swing[sample], stress.plus(-1, middle)));
        }
        way.replaceAll(stress -> residual.plus(notch[sample], stress));
        if (way.stream().allMatch(way.get(0)::equals)) {
            return 0;
        }
        return Math.max(
                method == Multiaxial.FINDLEY
                        ? findley(way, path.tensors().normal(sample), Math.min(Math.max(ratio, LEAST_RATIO), 2))
                        : ratio * (method == Multiaxial.CROSSLAND ? crossland(way, ratio) : dangVan(way, ratio)),
                0);
    }

    /** The shear's amplitude plus k times the greatest normal stress reaches f/(2·√(r − 1)), with k = (2 − r)/(2·√(r − 1)). */
    private static double findley(List<Tensor> way, Vector normal, double ratio) {
        Vector one = normal.perpendicular();
        Vector other = normal.cross(one);
        List<double[]> shears = new ArrayList<>(way.size());
        double peak = Double.NEGATIVE_INFINITY;
        for (Tensor stress : way) {
            Vector traction = stress.traction(normal);
            shears.add(new double[] {traction.dot(one), traction.dot(other)});
            peak = Math.max(peak, traction.dot(normal));
        }
        return 2 * Math.sqrt(ratio - 1) * LeastBall.around(shears).radius() + (2 - ratio) * peak;
    }

    /** The radius of the deviator's way plus (3t/f − √3) times the greatest pressure reaches t. */
    private static double crossland(List<Tensor> way, double ratio) {
        return deviatorBall(way).radius()
                + (3 / ratio - Math.sqrt(3))
                        * way.stream().mapToDouble(Tensor::trace).max().orElseThrow()
                        / 3;
    }

    /** At some instant, Tresca's shear about the centre of the deviator's way plus (3t/f − 3/2) times the pressure reaches t. */
    private static double dangVan(List<Tensor> way, double ratio) {
        double[] c = deviatorBall(way).centre();
        Tensor centre = new Tensor(
                2 * c[0] / Math.sqrt(3), c[1] - c[0] / Math.sqrt(3), -c[1] - c[0] / Math.sqrt(3), c[2], c[3], c[4]);
        return way.stream()
                .mapToDouble(stress -> {
                    Tensor.Principal centred = stress.plus(-1, centre).principal();
                    return (centred.greatest() - centred.least()) / 2 + (3 / ratio - 1.5) * stress.trace() / 3;
                })
                .max()
                .orElseThrow();
    }

    /** In five coordinates whose length is √J2. */
    private static LeastBall deviatorBall(List<Tensor> way) {
        return LeastBall.around(way.stream()
                .map(s -> new double[] {
                    Math.sqrt(3) / 2 * (s.xx() - s.trace() / 3), (s.yy() - s.zz()) / 2, s.xy(), s.yz(), s.xz()
                })
                .toList());
    }
}
