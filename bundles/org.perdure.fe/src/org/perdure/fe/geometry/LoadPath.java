package org.perdure.fe.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.fe.results.Tensor;
import org.perdure.fe.results.Vector;
import org.perdure.loads.counting.Peaks;

/** The stresses at one place, from rest through some loads and back, and the cycles that they make across a plane. */
public final class LoadPath {
    /** Normals that lie evenly over a hemisphere, about 18° apart, on Fibonacci's spiral. */
    private static final List<Vector> SURVEY =
            IntStream.range(0, 64).mapToObj(k -> onSpiral(k, 64)).toList();

    /** The cosine within which two of them are neighbours. */
    private static final double BESIDE = 0.88;

    private static final int[][] NEIGHBOURS = SURVEY.stream()
            .map(one -> IntStream.range(0, SURVEY.size())
                    .filter(k -> Math.abs(SURVEY.get(k).dot(one)) > BESIDE)
                    .toArray())
            .toArray(int[][]::new);

    private static final int MOST_TURNS = 20;
    /** The gain for which a plane is turned once more. */
    private static final double GAIN = 1.001;

    /** The last is rest. */
    private final List<Tensor> loads;

    private final Swing widest;

    /** A change of stress between two loads. */
    record Swing(Tensor low, Tensor high) {
        Tensor range() {
            return high.plus(-1, low);
        }
    }

    public LoadPath(List<Tensor> loads) {
        this.loads = Stream.concat(loads.stream(), Stream.of(Tensor.ZERO)).toList();
        widest = widestBy(Tensor::greatestPrincipal);
    }

    private static Vector onSpiral(int place, int count) {
        double height = (place + 0.5) / count;
        double radius = Math.sqrt(1 - height * height);
        double angle = place * Math.PI * (3 - Math.sqrt(5));
        return new Vector(radius * Math.cos(angle), radius * Math.sin(angle), height);
    }

    /** The change with the greatest principal range. */
    Swing widest() {
        return widest;
    }

    private Swing widestBy(ToDoubleFunction<Tensor> measure) {
        Swing found = new Swing(Tensor.ZERO, Tensor.ZERO);
        double size = 0;
        for (Tensor high : loads) {
            for (Tensor low : loads) {
                double own = measure.applyAsDouble(high.plus(-1, low));
                found = own > size ? new Swing(low, high) : found;
                size = Math.max(size, own);
            }
        }
        return found;
    }

    /** By rainflow counting of the stress across a plane. */
    private List<Tensor> ranges(Vector normal) {
        double[] across = new double[loads.size()];
        for (int k = 0; k < across.length; k++) {
            across[k] = loads.get(k).normal(normal);
        }
        List<Tensor> ranges = new ArrayList<>();
        for (int peak = 0; peak < across.length; peak++) {
            int trough = Peaks.troughOf(across, peak);
            if (across[trough] < across[peak]) {
                ranges.add(loads.get(peak).plus(-1, loads.get(trough)));
            }
        }
        return ranges;
    }

    /** The one range that does the harm of all cycles across a plane, by Miner's sum at the slope 3. */
    public double equivalentRange(Vector normal) {
        return equivalent(ranges(normal), range -> range.normal(normal));
    }

    private static double equivalent(List<Tensor> ranges, ToDoubleFunction<Tensor> measure) {
        double sum = 0;
        for (Tensor range : ranges) {
            double size = measure.applyAsDouble(range);
            sum += size * size * size;
        }
        return Math.cbrt(sum);
    }

    /**
     * The planes at which the equivalent range has a maximum, apart from minor ones. A small range that comes often can
     * do more harm than the widest, and on another plane. A path with one cycle has none but that of the widest.
     *
     * @param known planes that save work as starts
     */
    List<Vector> worstPlanes(List<Vector> known) {
        if (hasOneCycle()) {
            return List.of();
        }
        double[] ranges = new double[SURVEY.size()];
        double greatest = 0;
        for (int k = 0; k < ranges.length; k++) {
            ranges[k] = equivalentRange(SURVEY.get(k));
            greatest = Math.max(greatest, ranges[k]);
        }
        List<Vector> found = new ArrayList<>();
        for (int k = 0; k < ranges.length; k++) {
            Vector start = SURVEY.get(k);
            double range = ranges[k];
            if (range > Planes.MINOR * greatest
                    && IntStream.of(NEIGHBOURS[k]).allMatch(other -> ranges[other] <= range)) {
                found.add(climb(known.stream()
                        .filter(other -> Math.abs(other.dot(start)) > BESIDE && equivalentRange(other) >= range)
                        .findFirst()
                        .orElse(start)));
            }
        }
        return found;
    }

    private boolean hasOneCycle() {
        return loads.size() < 4;
    }

    /** Miner's sum is convex in the ranges r, so the principal plane of Σ r²·range has at least as much of it. */
    private Vector climb(Vector start) {
        Vector normal = start;
        for (int turn = 0; turn < MOST_TURNS; turn++) {
            Tensor weighted = Tensor.ZERO;
            for (Tensor range : ranges(normal)) {
                double across = range.normal(normal);
                weighted = weighted.plus(across * across, range);
            }
            if (weighted.greatestPrincipal() <= GAIN * weighted.normal(normal)) {
                break;
            }
            normal = weighted.directions().get(0);
        }
        return normal;
    }

    /** Von Mises's ranges over those on the worst of some planes: the widest, or all together if that is more. It is at least 1. */
    public double shearFactor(List<Vector> normals) {
        double across = 0;
        double vonMises = 0;
        for (Vector normal :
                Stream.concat(normals.stream(), worstPlanes(normals).stream()).toList()) {
            across = Math.max(across, equivalentRange(normal));
            vonMises = Math.max(vonMises, equivalent(ranges(normal), Tensor::vonMises));
        }
        // Only an oblique plane may see both a start and a vibration.
        for (Vector normal : hasOneCycle() ? List.<Vector>of() : SURVEY) {
            vonMises = Math.max(vonMises, equivalent(ranges(normal), Tensor::vonMises));
        }
        double ofWidest =
                widestBy(Tensor::vonMises).range().vonMises() / widest.range().greatestPrincipal();
        return across > 0 ? Math.max(Math.max(ofWidest, vonMises / across), 1) : 1;
    }
}
