package org.perdure.fit.statistics;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.perdure.fit.result.Estimate;

/** The chance of a yes as F((x − location)/scale), by maximum likelihood from the counts of yes and no at some x. */
public final class BinaryRegression {
    /** The 95 % point of χ² with one freedom. */
    private static final double DROP = 3.841_458_820_694_124;
    /** In deviations of x: a bound beyond it is none. */
    private static final double FARTHEST = 64;

    private final double[] scores;
    private final double[] yes;
    private final double[] no;
    private final ErrorDistribution link;
    private final double centre;
    private final double spread;
    /** In the location and the logarithm of the scale, for standardised x. */
    private final Peak peak;

    private BinaryRegression(double[] x, double[] yes, double[] no, ErrorDistribution link) {
        this.yes = yes;
        this.no = no;
        this.link = link;
        centre = StatUtils.mean(x);
        spread = Math.sqrt(StatUtils.variance(x));
        scores = StatUtils.normalize(x);
        peak = Peak.of(point -> logLikelihood(point[0], point[1]), 0, 0);
    }

    /** Empty unless a yes is commoner at a greater x, and some no lies beyond a yes, which bounds the slope. */
    public static Optional<BinaryRegression> of(double[] x, double[] yes, double[] no, ErrorDistribution link) {
        double firstYes = IntStream.range(0, x.length)
                .filter(k -> yes[k] > 0)
                .mapToDouble(k -> x[k])
                .min()
                .orElse(Double.NaN);
        double lastNo = IntStream.range(0, x.length)
                .filter(k -> no[k] > 0)
                .mapToDouble(k -> x[k])
                .max()
                .orElse(Double.NaN);
        return lastNo > firstYes && mean(x, yes) > mean(x, no)
                ? Optional.of(new BinaryRegression(x, yes, no, link))
                : Optional.empty();
    }

    private static double mean(double[] x, double[] counts) {
        return IntStream.range(0, x.length).mapToDouble(k -> x[k] * counts[k]).sum() / StatUtils.sum(counts);
    }

    private double logLikelihood(double location, double logScale) {
        double sum = 0;
        for (int k = 0; k < scores.length; k++) {
            double z = (scores[k] - location) * Math.exp(-logScale);
            sum += (yes[k] > 0 ? yes[k] * link.logBelow(z) : 0) + (no[k] > 0 ? no[k] * link.logAbove(z) : 0);
        }
        return sum;
    }

    public double logLikelihood() {
        return peak.value();
    }

    public Estimate location() {
        return peak.estimate(point -> centre + spread * point[0]);
    }

    public Estimate logScale() {
        return peak.estimate(point -> Math.log(spread) + point[1]);
    }

    public double quantile(double chance) {
        return centre + spread * score(chance);
    }

    private double score(double chance) {
        return peak.at()[0] + Math.exp(peak.at()[1]) * link.quantile(chance);
    }

    /** The upper end of the quantile's 95 % interval, by the profile likelihood; endless if the data set none. */
    public double upperBound(double chance) {
        DoubleUnaryOperator excess = score -> 2
                        * (peak.value()
                                - Simplex.maximum(
                                                point -> logLikelihood(
                                                        score - Math.exp(point[0]) * link.quantile(chance), point[0]),
                                                peak.at()[1])
                                        .getValue())
                - DROP;
        for (double way = 0.5; way <= FARTHEST; way *= 2) {
            if (excess.applyAsDouble(score(chance) + way) > 0) {
                return centre
                        + spread
                                * new BrentSolver(1e-9)
                                        .solve(200, excess::applyAsDouble, score(chance), score(chance) + way);
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
