package org.perdure.montecarlo.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.perdure.montecarlo.Site;
import org.perdure.montecarlo.internal.evaluation.Points;
import org.perdure.montecarlo.internal.regions.RegionSearch.Region;

/**
 * A rough search for one design point, which asks for a point and its gradient at a time. Its steps are those of Hasofer,
 * Lind, Rackwitz and Fiessler, within a sphere beyond which failure does not matter, and shortened when they turn back.
 */
final class RoughDesignPointSearch implements FieldEvaluator.MarginRequest {
    private static final double DIFFERENCE = 0.03;
    private static final double TOLERANCE = 0.35;
    private static final int MOST_STEPS = 9;

    /** A failure no farther than this beyond a surface bears it out. */
    private static final double CONFIRMED = 1.2;

    private final Site site;
    private final double reach;
    private double[] point;
    private double[] lastStep;
    private double damping = 1;
    private int steps;
    private double[] direction;
    private double beta = Double.POSITIVE_INFINITY;
    private boolean converged;
    private double[] nearestFailure;
    /** Points beyond a surface that was only extrapolated, from the nearest; null before the search ends. */
    private List<double[]> checks;

    RoughDesignPointSearch(Site site, double[] start, double reach) {
        this.site = site;
        this.reach = reach;
        point = start;
    }

    @Override
    public Site site() {
        return site;
    }

    @Override
    public boolean needsSmoothMargins() {
        return true;
    }

    @Override
    public List<double[]> points() {
        if (checks != null) {
            return checks;
        }
        List<double[]> points = new ArrayList<>();
        for (int k = 0; k < point.length; k++) {
            points.add(point.clone());
            points.get(k)[k] += DIFFERENCE;
        }
        points.add(point);
        return points;
    }

    @Override
    public boolean take(double[] margins, int offset) {
        if (checks != null) {
            confirm(margins, offset);
            return false;
        }
        if (step(margins, offset)) {
            return true;
        }
        if (beta < reach && (nearestFailure == null || converged && Points.norm(nearestFailure) > beta + CONFIRMED)) {
            checks = DoubleStream.of(beta + 0.4, beta + CONFIRMED, (beta + reach) / 2 + 1, reach + 1)
                    .sorted()
                    .mapToObj(distance -> Points.times(distance, direction))
                    .toList();
        }
        return checks != null;
    }

    /** A jump in the margin feigns a surface, so one counts only if something beyond it fails. */
    private void confirm(double[] margins, int offset) {
        int first = 0;
        while (first < checks.size() && margins[offset + first] >= 0) {
            first++;
        }
        converged = converged && first < 2;
        if (first < checks.size()) {
            noteFailure(checks.get(first));
        }
        beta = nearestFailure == null ? reach : beta;
    }

    private void noteFailure(double[] at) {
        if (nearestFailure == null || Points.norm(at) < Points.norm(nearestFailure)) {
            nearestFailure = at;
        }
    }

    private boolean step(double[] margins, int offset) {
        steps++;
        double margin = margins[offset + point.length];
        double distance = Points.norm(point);
        if (margin < 0) {
            noteFailure(point);
        }
        double[] gradient = new double[point.length];
        double largest = 0;
        for (int k = 0; k < gradient.length; k++) {
            gradient[k] = (margins[offset + k] - margin) / DIFFERENCE;
            largest = Math.max(largest, Math.abs(gradient[k]));
        }
        if (!(largest >= Double.MIN_NORMAL && Double.isFinite(largest))) {
            // A level margin shows no way, but from a failure the origin's side is worth a try.
            point = Points.times(0.7, point);
            return margin < 0 && distance > TOLERANCE && steps < MOST_STEPS;
        }
        double slope = largest * Points.norm(Points.times(1 / largest, gradient));
        direction = Points.times(-1 / slope, gradient);
        beta = Points.dot(direction, point) + margin / slope;
        double[] step = Points.plus(Points.times(Math.min(Math.max(beta, -1), reach), direction), -1, point);
        // A surface that lies so far off is left to the probes.
        converged = beta > 2 * reach || Points.norm(step) < (beta > reach ? 0.3 * reach : TOLERANCE) && steps > 1;
        if (converged || margin < 0 && distance == 0) {
            return false;
        }
        damping = lastStep != null && Points.dot(step, lastStep) < -0.5 * Points.dot(lastStep, lastStep)
                ? damping / 2
                : damping;
        lastStep = step;
        point = Points.plus(point, damping, step);
        return steps < MOST_STEPS;
    }

    long evaluations() {
        return steps * (point.length + 1L) + (checks == null ? 0 : checks.size());
    }

    boolean failsAtOrigin() {
        return nearestFailure != null && Points.norm(nearestFailure) == 0;
    }

    /** The reliability index, as far as it is known. */
    double index() {
        if (failsAtOrigin()) {
            return Math.min(beta, 0);
        }
        return region().map(Region::edge).orElse(Math.max(beta, reach));
    }

    /** Where the search was thrown about, by a kink or a jump, the region is a rough one about its nearest failure. */
    Optional<Region> region() {
        if (converged && beta > 0 && (nearestFailure == null || Points.norm(nearestFailure) > beta - TOLERANCE)) {
            return beta < reach ? Optional.of(new Region(direction, beta, beta, 1, true)) : Optional.empty();
        }
        return Optional.ofNullable(nearestFailure)
                .map(at ->
                        new Region(Points.direction(at), Math.max(Points.norm(at) - 1, 0), Points.norm(at), 1, false));
    }
}
