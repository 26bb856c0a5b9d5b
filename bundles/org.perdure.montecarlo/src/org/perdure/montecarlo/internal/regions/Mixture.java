package org.perdure.montecarlo.internal.regions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perdure.montecarlo.internal.evaluation.Density;
import org.perdure.montecarlo.internal.evaluation.Points;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.probability.RandomStream;

/** A sampling density in standard normal space. A sample's weight is the standard normal density over this one. */
public final class Mixture implements Density {
    private final MixtureComponent[] components;
    private final double[] cumulativeShares;
    private final double[] logScales;

    /** The shares are scaled to a sum of 1. */
    public Mixture(List<MixtureComponent> parts) {
        double total = parts.stream().mapToDouble(MixtureComponent::share).sum();
        components =
                parts.stream().map(part -> part.withShare(part.share() / total)).toArray(MixtureComponent[]::new);
        logScales = Arrays.stream(components)
                .mapToDouble(MixtureComponent::logScale)
                .toArray();
        cumulativeShares = new double[components.length];
        for (int c = 0; c < components.length; c++) {
            cumulativeShares[c] = components[c].share() + (c == 0 ? 0 : cumulativeShares[c - 1]);
        }
    }

    /** The standard normal density itself, under which every weight is 1. */
    public static Mixture plain(int dimension) {
        return new Mixture(List.of(MixtureComponent.round(dimension, 1, 1)));
    }

    @Override
    public String description() {
        return Stream.of(components)
                .map(each -> Arrays.toString(each.direction())
                        + List.of(each.distance(), each.along(), each.across(), each.share()))
                .collect(Collectors.joining());
    }

    @Override
    public void draw(RandomStream stream, double[][] u, int size) {
        // Samples are exchangeable, so those of one component may lie together.
        int[] counts = new int[components.length];
        for (int i = 0; i < size; i++) {
            double choice = stream.uniform();
            int c = 0;
            while (c < counts.length - 1 && choice > cumulativeShares[c]) {
                c++;
            }
            counts[c]++;
        }
        for (double[] coordinate : u) {
            stream.normals(coordinate, size);
        }
        double[] projections = new double[size];
        int from = 0;
        for (int c = 0; c < counts.length; c++) {
            place(components[c], u, projections, from, from + counts[c]);
            from += counts[c];
        }
    }

    private static void place(MixtureComponent component, double[][] u, double[] projections, int from, int to) {
        project(component.direction(), u, projections, from, to);
        double across = component.across();
        for (int i = from; i < to; i++) {
            projections[i] = component.distance() + (component.along() - across) * projections[i];
        }
        for (int k = 0; k < u.length; k++) {
            double[] coordinate = u[k];
            double part = component.direction()[k];
            for (int i = from; i < to; i++) {
                coordinate[i] = across * coordinate[i] + part * projections[i];
            }
        }
    }

    private static void project(double[] direction, double[][] u, double[] result, int from, int to) {
        Arrays.fill(result, from, to, 0);
        for (int k = 0; k < u.length; k++) {
            double[] coordinate = u[k];
            double part = direction[k];
            for (int i = from; i < to; i++) {
                result[i] += part * coordinate[i];
            }
        }
    }

    @Override
    public double[] weights(double[][] u, int size) {
        double[] squaredLengths = new double[size];
        for (double[] coordinate : u) {
            for (int i = 0; i < size; i++) {
                squaredLengths[i] += coordinate[i] * coordinate[i];
            }
        }
        double[] terms = new double[size];
        double[] weights = new double[size];
        for (int c = 0; c < components.length; c++) {
            MixtureComponent component = components[c];
            double logScale = logScales[c];
            project(component.direction(), u, terms, 0, size);
            for (int i = 0; i < size; i++) {
                terms[i] = logScale + component.exponent(terms[i], squaredLengths[i]);
            }
            BatchMath.exp(terms, terms, size);
            for (int i = 0; i < size; i++) {
                weights[i] += terms[i];
            }
        }
        for (int i = 0; i < size; i++) {
            weights[i] = 1 / weights[i];
        }
        return weights;
    }

    double weight(double[] point) {
        double squaredLength = Points.dot(point, point);
        double sum = 0;
        for (int c = 0; c < components.length; c++) {
            sum += Math.exp(
                    logScales[c] + components[c].exponent(Points.dot(components[c].direction(), point), squaredLength));
        }
        return 1 / sum;
    }
}
