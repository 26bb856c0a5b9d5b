package org.perdure.analysis.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.perdure.montecarlo.CumulativeDistribution;
import org.perdure.numerics.units.Measure;
import org.perdure.study.reading.Figure;

/**
 * How an output is distributed over the plain samples.
 *
 * @param quantiles its value at each share of the samples
 * @param edges of the histogram's bins, rising; none if the output is constant or endless
 * @param shares of the samples below the first edge, in each bin, and from the last edge on
 */
public record Scatter(Measure measure, Map<Double, Figure> quantiles, List<Double> edges, List<Double> shares) {
    private static final double[] LEVELS = {0.001, 0.01, 0.05, 0.1, 0.5, 0.9, 0.95, 0.99, 0.999};
    /** A quantile with fewer samples beyond it says little, and is left out. */
    private static final double LEAST_BEYOND = 5;

    private static final int BINS = 30;
    /** Values that span more than this ratio get bins of equal width in their logarithm. */
    private static final double WIDE = 30;

    /** There must be at least one value. */
    public static Scatter of(CumulativeDistribution values, Measure measure) {
        Map<Double, Figure> quantiles = new LinkedHashMap<>();
        for (double level : LEVELS) {
            if (values.count() * Math.min(level, 1 - level) >= LEAST_BEYOND - 1e-9) {
                quantiles.put(level, new Figure(values.quantile(level), measure));
            }
        }
        List<Double> edges = edges(values);
        List<Double> shares = new ArrayList<>();
        double below = 0;
        for (int k = 0; !edges.isEmpty() && k <= edges.size(); k++) {
            double next = k < edges.size() ? values.countBelow(edges.get(k)) : values.count();
            shares.add((next - below) / values.count());
            below = next;
        }
        return new Scatter(measure, quantiles, edges, shares);
    }

    /** They span all but the outer thousandths of the finite values; of an output that is never negative, those above zero. */
    private static List<Double> edges(CumulativeDistribution values) {
        double first =
                values.countBelow(values.countBelow(0) > 0 ? -Double.MAX_VALUE : Double.MIN_NORMAL) / values.count();
        double last = values.countBelow(Double.MAX_VALUE) / values.count();
        double low = values.quantile(first + 0.001 * (last - first));
        double high = values.quantile(last - 0.001 * (last - first));
        List<Double> edges = new ArrayList<>();
        for (int k = 0; k <= BINS && high > low && Double.isFinite(high - low); k++) {
            double along = k / (double) BINS;
            edges.add(low > 0 && high > WIDE * low ? low * Math.pow(high / low, along) : low + along * (high - low));
        }
        return edges;
    }
}
