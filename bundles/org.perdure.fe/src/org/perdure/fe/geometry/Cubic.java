package org.perdure.fe.geometry;

import org.perdure.numerics.tensor.Vector;

/**
 * A stress profile as a cubic in x/L. It is exact at the crack's centre and fits best near it, where the crack spends its
 * life. A stress that it understates weighs far more than one that it overstates (Newey and Powell 1987).
 *
 * @param misses by how much it lies above each given stress
 */
public record Cubic(double c0, double c1, double c2, double c3, double[] misses) {
    private static final double UNDERSTATED = 100;
    /** The share of L within which all places weigh about the same. */
    private static final double NEAR = 0.03;

    private static final int MOST_ROUNDS = 12;

    /** The places are shares of L. A stress that is NaN is passed over. */
    public static Cubic through(double centre, double atCentre, double[] places, double[] stresses) {
        double[] slopes = new double[3];
        boolean[] below = new boolean[places.length];
        boolean changed = true;
        double[] misses = new double[places.length];
        for (int round = 0; changed && round < MOST_ROUNDS; round++) {
            slopes = solve(centre, atCentre, places, stresses, below);
            changed = false;
            for (int k = 0; k < places.length; k++) {
                double t = places[k] - centre;
                misses[k] = atCentre + t * (slopes[0] + t * (slopes[1] + t * slopes[2])) - stresses[k];
                changed |= below[k] != misses[k] < 0;
                below[k] = misses[k] < 0;
            }
        }
        return new Cubic(
                atCentre - centre * (slopes[0] - centre * (slopes[1] - centre * slopes[2])),
                slopes[0] - centre * (2 * slopes[1] - 3 * centre * slopes[2]),
                slopes[1] - 3 * centre * slopes[2],
                slopes[2],
                misses);
    }

    /** The normal equations, by Cramer's rule. The small ridge makes the profile level where no stress is known. */
    private static double[] solve(double centre, double atCentre, double[] places, double[] stresses, boolean[] below) {
        Vector[] rows = {
            Vector.along(0).times(1e-9),
            Vector.along(1).times(1e-8),
            Vector.along(2).times(1e-8)
        };
        Vector right = Vector.ZERO;
        for (int k = 0; k < places.length; k++) {
            if (!Double.isNaN(stresses[k])) {
                double t = places[k] - centre;
                double weight = (below[k] ? UNDERSTATED : 1) / (Math.abs(t) + NEAR);
                Vector powers = new Vector(t, t * t, t * t * t);
                for (int row = 0; row < rows.length; row++) {
                    rows[row] = rows[row].plus(weight * powers.get(row), powers);
                }
                right = right.plus(weight * (stresses[k] - atCentre), powers);
            }
        }
        double determinant = rows[0].cross(rows[1]).dot(rows[2]);
        return new double[] {
            rows[1].cross(rows[2]).dot(right) / determinant,
            rows[2].cross(rows[0]).dot(right) / determinant,
            rows[0].cross(rows[1]).dot(right) / determinant
        };
    }

    public double coefficient(int power) {
        return power == 0 ? c0 : power == 1 ? c1 : power == 2 ? c2 : c3;
    }
}
