package org.perdure.montecarlo.internal.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perdure.montecarlo.internal.evaluation.Evaluator;
import org.perdure.montecarlo.internal.evaluation.Points;

/**
 * Finds a design point: a point of the failure surface that is locally nearest the origin. The iteration is that of
 * Hasofer, Lind, Rackwitz and Fiessler, with a line search on the merit |u|²/2 + c·|g|.
 */
final class DesignPointSearch {
    /** No failure farther out is looked for: Φ(−25) is 3e-138, whose square a double still holds. */
    static final double FARTHEST = 25;

    /** A rough search takes its slopes over a longer way, on which a kernel's own small errors do not show. */
    private static final double FINE_DIFFERENCE = 1e-5;

    private static final double ROUGH_DIFFERENCE = 0.01;
    private static final double LONGEST_STEP = 8;
    private static final int HALVINGS = 11;

    /**
     * A design point lies at beta · direction.
     *
     * @param direction the unit normal, pointing into the failure region
     * @param beta negative when the origin lies on the failing side
     */
    record DesignPoint(double[] direction, double beta) {}

    private final Evaluator evaluator;
    private final double target;
    private final double tolerance;
    private final double difference;
    private final int iterations;

    /** A precise search serves FORM; a rough one is enough to place a sampling density. */
    DesignPointSearch(Evaluator evaluator, double target, boolean precise) {
        this.evaluator = evaluator;
        this.target = target;
        tolerance = precise ? 1e-3 : 0.05;
        difference = precise ? FINE_DIFFERENCE : ROUGH_DIFFERENCE;
        iterations = precise ? 200 : 25;
    }

    Optional<DesignPoint> from(double[] start) {
        double[] u = start;
        for (int iteration = 0;
                iteration < iterations && u != null && Points.norm(u) < FARTHEST + LONGEST_STEP;
                iteration++) {
            double[] margins = evaluator.margins(neighbours(u), target);
            double margin = margins[u.length];
            double[] gradient = new double[u.length];
            double largest = 0;
            for (int k = 0; k < u.length; k++) {
                gradient[k] = (margins[k] - margin) / difference;
                largest = Math.max(largest, Math.abs(gradient[k]));
            }
            if (!(largest >= Double.MIN_NORMAL && Double.isFinite(largest))) {
                break;
            }
            // Scaled first, so that the size of the margin cannot matter.
            double slope = largest * Points.norm(Points.times(1 / largest, gradient));
            double[] direction = Points.times(-1 / slope, gradient);
            double beta = Points.dot(direction, u) + margin / slope;
            double[] step = Points.plus(Points.times(beta, direction), -1, u);
            if (Points.norm(step) < tolerance) {
                return Math.abs(beta) < FARTHEST ? Optional.of(new DesignPoint(direction, beta)) : Optional.empty();
            }
            u = descend(u, step, margin, slope, beta);
        }
        return Optional.empty();
    }

    private List<double[]> neighbours(double[] u) {
        List<double[]> points = new ArrayList<>();
        for (int k = 0; k < u.length; k++) {
            points.add(u.clone());
            points.get(k)[k] += difference;
        }
        points.add(u);
        return points;
    }

    /** The best of ever shorter steps; null if none lowers the merit. */
    private double[] descend(double[] u, double[] step, double margin, double slope, double beta) {
        double penalty = 2 * Math.max(Points.norm(u), Math.min(Math.abs(beta), FARTHEST)) + 1;
        double longest = Math.min(1, LONGEST_STEP / Points.norm(step));
        List<double[]> trials = new ArrayList<>();
        for (int halving = 0; halving < HALVINGS; halving++) {
            trials.add(Points.plus(u, longest / (1 << halving), step));
        }
        double[] margins = evaluator.margins(trials, target);
        double[] best = null;
        double least = Points.dot(u, u) / 2 + penalty * Math.abs(margin / slope);
        for (int i = 0; i < HALVINGS; i++) {
            double merit = Points.dot(trials.get(i), trials.get(i)) / 2 + penalty * Math.abs(margins[i] / slope);
            if (merit < least) {
                least = merit;
                best = trials.get(i);
            }
        }
        return best;
    }
}
