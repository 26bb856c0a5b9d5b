package org.perdure.loads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.perdure.numerics.tensor.Vector;

/**
 * The search for the plane with the most damage. From the best few of some starts, it tries six planes about each,
 * fits a quadratic to their damage, moves to its top, and narrows. The damage should be on a scale on which a
 * thousandth is slight, such as minus the logarithm of a life.
 *
 * <p>{@link #worst} runs a whole search. To evaluate many planes at once, call {@link #ask} and {@link #tell} in turn
 * until no plane is asked for.
 */
public final class PlaneSearch {
    private static final int MOST_CLIMBS = 4;
    private static final int MOST_ROUNDS = 14;
    private static final int RING = 6;

    // In radians.
    private static final double FIRST_RADIUS = 0.17;
    private static final double LAST_RADIUS = 0.002;

    /** The cosine within which a start that has more damage takes another's place. */
    private static final double NEAR = Math.cos(Math.toRadians(28));

    private final double tolerance;
    private final List<Climb> climbs = new ArrayList<>();
    private List<Vector> asked;
    private Vector worst;
    private double damage = Double.NEGATIVE_INFINITY;

    /**
     * Starts a search.
     *
     * @param starts at least one unit normal
     * @param tolerance a gain in damage that is not worth another round
     */
    public PlaneSearch(List<Vector> starts, double tolerance) {
        this.tolerance = tolerance;
        asked = List.copyOf(starts);
    }

    /**
     * Runs a whole search.
     *
     * @param starts at least one unit normal
     * @param damage gives the damage on a plane
     * @return the normal of the worst plane
     */
    public static Vector worst(List<Vector> starts, ToDoubleFunction<Vector> damage) {
        PlaneSearch search = new PlaneSearch(starts, 1e-5);
        while (!search.ask().isEmpty()) {
            search.tell(search.ask().stream().mapToDouble(damage).toArray());
        }
        return search.worst();
    }

    /** {@return the normals of the planes whose damage is wanted next; none when the search is over} */
    public List<Vector> ask() {
        return asked;
    }

    /** {@return the normal of the worst plane so far} */
    public Vector worst() {
        return worst;
    }

    /**
     * Moves the search on.
     *
     * @param damages one for each plane that was asked for
     */
    public void tell(double[] damages) {
        boolean first = worst == null;
        for (int k = 0; k < damages.length; k++) {
            if (worst == null || damages[k] > damage) {
                worst = asked.get(k);
                damage = damages[k];
            }
        }
        if (first) {
            choose(damages);
        } else {
            for (int k = 0; k < climbs.size(); k++) {
                climbs.get(k).move(Arrays.copyOfRange(damages, k * (RING + 1), (k + 1) * (RING + 1)));
            }
            climbs.removeIf(climb -> climb.over);
        }
        asked = climbs.stream()
                .flatMap(climb -> IntStream.rangeClosed(0, RING).mapToObj(climb::plane))
                .toList();
    }

    private void choose(double[] damages) {
        IntStream.range(0, damages.length)
                .filter(k -> Double.isFinite(damages[k])
                        && damage < Double.POSITIVE_INFINITY
                        && IntStream.range(0, damages.length)
                                .noneMatch(other ->
                                        (damages[other] > damages[k] || other < k && damages[other] >= damages[k])
                                                && Math.abs(asked.get(other).dot(asked.get(k))) > NEAR))
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -damages[k]))
                .limit(MOST_CLIMBS)
                .forEach(k -> climbs.add(new Climb(asked.get(k))));
    }

    /** The way up from one start. */
    private final class Climb {
        private Vector centre;
        private double radius = FIRST_RADIUS;
        private Vector best;
        private double bestDamage = Double.NEGATIVE_INFINITY;
        private int rounds;
        private boolean over;

        Climb(Vector start) {
            centre = start;
        }

        /** The last is the centre. */
        Vector plane(int k) {
            return k == RING ? centre : moved(Math.cos(2 * Math.PI * k / RING), Math.sin(2 * Math.PI * k / RING));
        }

        /** The steps are in radii. */
        private Vector moved(double x, double y) {
            Vector one = centre.perpendicular();
            return centre.plus(radius * x, one)
                    .plus(radius * y, centre.cross(one))
                    .unit();
        }

        void move(double[] damages) {
            double before = bestDamage;
            for (int k = RING; k >= 0; k--) {
                if (damages[k] > bestDamage) {
                    best = plane(k);
                    bestDamage = damages[k];
                }
            }
            double[] step = top(damages);
            double least = Arrays.stream(damages).min().orElseThrow();
            double length = Math.hypot(step[0], step[1]);
            // The fit cannot be trusted where the damage has a ridge, which shows in how it misses the ring.
            double hope = Math.max(damages[RING] + step[2] + step[3] - bestDamage, 0);
            over = ++rounds == MOST_ROUNDS
                    || bestDamage - least < tolerance
                    || bestDamage + 2 * hope + (length > 1 ? bestDamage - least : 0) < damage
                    || hope < tolerance && bestDamage <= damages[RING] + tolerance
                    || radius < LAST_RADIUS;
            if (!Double.isFinite(step[2]) || bestDamage <= before && damages[RING] < before) {
                radius /= bestDamage > before && rounds > 1 ? 1 : 2;
                centre = best;
            } else {
                centre = moved(step[0], step[1]);
                radius *= Math.min(Math.max(length, 0.3), 1);
            }
        }

        /** The step to the top of the quadratic, within two radii; the gain that it promises; and by how much it misses the ring. */
        private double[] top(double[] damages) {
            double[] cosines = new double[4];
            double[] sines = new double[4];
            for (int k = 0; k < RING; k++) {
                for (int order = 0; order < cosines.length; order++) {
                    cosines[order] += (damages[k] - damages[RING]) * Math.cos(2 * Math.PI * k * order / RING) / 3;
                    sines[order] += (damages[k] - damages[RING]) * Math.sin(2 * Math.PI * k * order / RING) / 3;
                }
            }
            double axis = Math.atan2(sines[2], cosines[2]) / 2;
            double[] step = {0, 0, 0, Math.abs(cosines[3]) / 2};
            for (int k = 0; k < 2; k++) {
                double x = Math.cos(axis + k * Math.PI / 2);
                double y = Math.sin(axis + k * Math.PI / 2);
                double slope = cosines[1] * x + sines[1] * y;
                double bend = cosines[0] / 2 + (1 - 2 * k) * Math.hypot(cosines[2], sines[2]);
                double way = Math.abs(slope) < -4 * bend ? -slope / (2 * bend) : Math.copySign(2, slope);
                step[0] += way * x;
                step[1] += way * y;
                step[2] += way * (slope + bend * way);
            }
            return step;
        }
    }
}
