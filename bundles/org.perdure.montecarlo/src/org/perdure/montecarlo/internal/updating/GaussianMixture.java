package org.perdure.montecarlo.internal.updating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.Well512a;
import org.perdure.montecarlo.internal.evaluation.Density;
import org.perdure.montecarlo.internal.evaluation.Points;
import org.perdure.numerics.probability.RandomStream;

/**
 * A density that is fitted to clouds of points, with wider parts that bound the weights in their tails.
 *
 * @param logUnit the weights are given in this unit, so that those of unlikely evidence stay near 1
 */
record GaussianMixture(List<Part> parts, double logUnit) implements Density {
    private static final int MOST_CLUSTERS = 8;
    private static final int POINTS_PER_DIMENSION = 30;

    /** The shares of all parts sum to 1. */
    record Part(Gaussian density, double share) {}

    /** Clusters follow a cloud that bends, or that lies in several places. */
    static List<Part> clustered(List<double[]> points, double share) {
        int dimension = points.get(0).length;
        int count = Math.min(points.size() / (POINTS_PER_DIMENSION * dimension), MOST_CLUSTERS);
        double root = Math.sqrt(dimension);
        List<Part> parts = new ArrayList<>(round(points, (count < 2 ? 1 : 0.25) * share));
        if (count >= 2) {
            new KMeansPlusPlusClusterer<DoublePoint>(count, 12, new EuclideanDistance(), new Well512a(1))
                    .cluster(points.stream().map(DoublePoint::new).toList()).stream()
                            .map(cluster -> cluster.getPoints().stream()
                                    .map(DoublePoint::getPoint)
                                    .toList())
                            .filter(cluster -> cluster.size() > 4 * dimension)
                            .forEach(cluster -> {
                                Gaussian fitted = Gaussian.of(cluster, 0);
                                double own = share * cluster.size() / points.size();
                                parts.add(new Part(fitted.widened(1 + 0.4 / root), 0.55 * own));
                                parts.add(new Part(fitted.widened(1 + 2 / root), 0.2 * own));
                            });
        }
        return parts;
    }

    /** One cloud as a whole. No tail that the standard normal density allows is wider than the last part's. */
    static List<Part> round(List<double[]> points, double share) {
        Gaussian fitted = Gaussian.of(points, 0);
        double root = Math.sqrt(fitted.mean().length);
        return List.of(
                new Part(fitted.widened(1 + 0.3 / root), 0.55 * share),
                new Part(fitted.widened(1 + 1.5 / root), 0.25 * share),
                new Part(Gaussian.of(points, 1), 0.2 * share));
    }

    static GaussianMixture of(List<Part> parts, double logUnit) {
        double total = parts.stream().mapToDouble(Part::share).sum();
        return new GaussianMixture(
                parts.stream()
                        .map(part -> new Part(part.density(), part.share() / total))
                        .toList(),
                logUnit);
    }

    double[] draw(RandomStream stream) {
        double left = stream.uniform();
        int k = 0;
        while (k < parts.size() - 1 && left > parts.get(k).share()) {
            left -= parts.get(k++).share();
        }
        return parts.get(k).density().draw(stream);
    }

    @Override
    public void draw(RandomStream stream, double[][] u, int size) {
        for (int i = 0; i < size; i++) {
            double[] point = draw(stream);
            for (int k = 0; k < u.length; k++) {
                u[k][i] = point[k];
            }
        }
    }

    /** The logarithm of the standard normal density over this one. */
    double logWeight(double[] point) {
        double prior = -Points.dot(point, point) / 2;
        double sum = 0;
        for (Part part : parts) {
            sum += part.share() * Math.exp(part.density().logDensity(point) - prior);
        }
        return -Math.log(sum);
    }

    @Override
    public double[] weights(double[][] u, int size) {
        return IntStream.range(0, size)
                .mapToDouble(i -> Math.exp(logWeight(Points.column(u, i)) - logUnit))
                .toArray();
    }

    @Override
    public String description() {
        return parts.stream()
                .map(part -> Arrays.toString(part.density().mean())
                        + Arrays.deepToString(part.density().lower())
                        + part.share())
                .collect(Collectors.joining("", "", " " + logUnit));
    }
}
