package org.perdure.numerics.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.numerics.search.SafeSetSearch.Extent;
import org.perdure.numerics.search.SafeSetSearch.Margins;

/** The reference is a dense scan, which asks the margin itself at every point. */
class SafeSetSearchTest {
    private static final int STEPS = 32;
    private static final int CELLS = 4096;
    private static final double[] GRID = SafeSetSearch.grid(STEPS, 1.0 / STEPS);
    private static final int ALL = Integer.MAX_VALUE;

    /** Changes sign at up to five values that lie more than a step apart. It is smooth, jumps, is infinite or is NaN. */
    private static DoubleUnaryOperator margin(Random random) {
        double[] roots = random.ints(0, 12)
                .distinct()
                .limit(random.nextInt(6))
                .mapToDouble(slot -> (slot + 0.25 + 0.5 * random.nextDouble()) / 12)
                .toArray();
        double sign = random.nextBoolean() ? 1 : -1;
        DoubleUnaryOperator smooth = x -> Arrays.stream(roots).reduce(sign, (product, root) -> product * (x - root));
        return smooth.andThen(List.<DoubleUnaryOperator>of(
                        value -> value,
                        value -> value < 0 ? -1000 : 0.001,
                        value -> value < 0 ? value : Double.POSITIVE_INFINITY,
                        value -> value < 0 ? Double.NaN : value,
                        value -> value < 0 ? -Double.MIN_NORMAL : 0)
                .get(random.nextInt(5)));
    }

    private static List<SafeSet> search(List<DoubleUnaryOperator> places, Extent extent) {
        Margins margins = (some, values) -> IntStream.range(0, some.length)
                .mapToDouble(k -> places.get(some[k]).applyAsDouble(values[k]))
                .toArray();
        SafeSetSearch search = new SafeSetSearch(places.size(), ALL)
                .scan(GRID, extent, margins)
                .narrow(1.0 / CELLS, 0, margins);
        return IntStream.range(0, places.size()).mapToObj(search::safeSet).toList();
    }

    /** The cells in which the dense scan changes from safe to failing, or back. */
    private static List<Double> changes(DoublePredicate isSafe) {
        return IntStream.range(0, CELLS)
                .filter(k -> isSafe.test(k / (double) CELLS) != isSafe.test((k + 1.0) / CELLS))
                .mapToObj(k -> k / (double) CELLS)
                .toList();
    }

    private static List<Double> cellsOf(SafeSet set) {
        return set.edges().stream()
                .map(edge -> Math.min(edge.safe(), edge.failing()))
                .toList();
    }

    private static List<DoubleUnaryOperator> places(Random random, int count) {
        return Stream.generate(() -> margin(random)).limit(count).toList();
    }

    @Test
    void aWholeScanFindsTheEdgesOfADenseOne() {
        List<DoubleUnaryOperator> places = places(new Random(1), 200);
        List<SafeSet> sets = search(places, Extent.WHOLE);
        for (int k = 0; k < places.size(); k++) {
            DoubleUnaryOperator margin = places.get(k);
            assertEquals(margin.applyAsDouble(0) >= 0, sets.get(k).safeAtLowEnd());
            assertEquals(changes(x -> margin.applyAsDouble(x) >= 0), cellsOf(sets.get(k)), "place " + k);
        }
    }

    @Test
    void aShortScanFindsTheEdgeNextToTheSafeEnd() {
        List<DoubleUnaryOperator> places = places(new Random(2), 200);
        List<SafeSet> sets = search(places, Extent.TO_FIRST_FAILURE);
        for (int k = 0; k < places.size(); k++) {
            DoubleUnaryOperator margin = places.get(k);
            List<Double> all = changes(x -> margin.applyAsDouble(x) >= 0);
            boolean low = margin.applyAsDouble(0) >= 0;
            boolean high = margin.applyAsDouble(1) >= 0;
            List<Double> found = cellsOf(sets.get(k));
            if (low && !all.isEmpty()) {
                assertEquals(all.get(0), found.get(0), "place " + k);
            } else {
                assertEquals(high && !low ? all.subList(all.size() - 1, all.size()) : all, found, "place " + k);
            }
        }
    }

    @Test
    void anIntersectionIsSafeWhereAllAre() {
        Random random = new Random(3);
        for (int round = 0; round < 300; round++) {
            List<DoubleUnaryOperator> places = places(random, 1 + random.nextInt(4));
            SafeSet common = SafeSet.intersection(search(places, Extent.WHOLE));
            for (double x : SafeSetSearch.grid(256, 1.0 / 256)) {
                assertEquals(
                        places.stream().allMatch(margin -> margin.applyAsDouble(x) >= 0),
                        common.firstSafeFrom(x - 1e-12) <= x,
                        "round " + round + " at " + x);
            }
        }
    }

    /** The band is a three-hundredth of a step wide, about a resonance or, with the sign turned, between two failures. */
    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aNarrowBandIsFoundByItsTrace(int sign) {
        Random random = new Random(4);
        for (int round = 0; round < 100; round++) {
            double centre = 0.001 + 0.998 * random.nextDouble();
            DoubleUnaryOperator margin = x -> sign * (Math.abs(x - centre) - 5e-5);
            SafeSetSearch search = new SafeSetSearch(1, ALL).scan(GRID, Extent.WHOLE, Margins.of(margin));
            search.followTurns(0, 8, Double.POSITIVE_INFINITY, 36, margin);
            assertArrayEquals(
                    new double[] {centre - 5e-5, centre + 5e-5},
                    search.narrow(1e-13, 0, Margins.of(margin)).safeSet(0).edges().stream()
                            .mapToDouble(SafeSet.Edge::value)
                            .toArray(),
                    1e-12);
        }
    }

    @Test
    void aNoisyMarginCostsFewTrials() {
        Random random = new Random(5);
        for (int round = 0; round < 200; round++) {
            double root = 0.05 + 0.9 * random.nextDouble();
            List<Double> tried = new ArrayList<>();
            Margins noisy = Margins.of(x -> {
                tried.add(x);
                return 10 * (root - x) + 0.02 * random.nextGaussian();
            });
            SafeSet found = new SafeSetSearch(1, 1)
                    .scan(new double[] {0, 1}, Extent.WHOLE, noisy)
                    .narrow(1e-9, 0.1, noisy)
                    .safeSet(0);
            assertEquals(root, found.lowestEdge().orElseThrow().value(), 0.01);
            assertTrue(tried.size() <= 4, tried.toString());
        }
    }

    @Test
    void aBracketIsGeometricOnlyAboveZero() {
        assertEquals(10, new Bracket(0.1, 1000).at(0.5), 1e-12);
        assertEquals(500, new Bracket(0, 1000).at(0.5));
    }
}
