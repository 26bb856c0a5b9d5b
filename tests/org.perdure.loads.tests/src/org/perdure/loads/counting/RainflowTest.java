package org.perdure.loads.counting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.api.Cycles;

class RainflowTest {
    private static double[] numbers(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    private static CycleTable streamed(double[] loads, Residue residue) {
        CycleTable.Builder table = new CycleTable.Builder();
        Rainflow rainflow = new Rainflow((start, end, count) -> table.cycle(start.level(), end, count));
        DoubleStream.of(loads).forEach(rainflow::add);
        rainflow.finish(residue);
        return table.build();
    }

    private static Map<List<Double>, Double> rows(CycleTable table) {
        return IntStream.range(0, table.size())
                .boxed()
                .collect(Collectors.toMap(row -> List.of(table.range(row), table.mean(row)), table::count));
    }

    /** The first is the example of ASTM E1049. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-2 1 -3 5 -1 3 -4 4 -2 | {3.0=0.5, 4.0=1.5, 6.0=0.5, 8.0=1.0, 9.0=0.5}",
                "5 5 5 | {}",
                "1 2 3 4 5 | {4.0=0.5}",
                "7 | {}",
                "0 5 5 0 0 5 5 0 | {5.0=2.0}",
                "100.1 100.3 | {0.2=0.5}"
            })
    void countsKnownHistories(String history, String expected) {
        Map<Double, Double> byRange = new TreeMap<>();
        rows(streamed(numbers(history), Residue.HALF))
                .forEach((cycle, count) -> byRange.merge(cycle.get(0), count, Double::sum));
        assertEquals(expected, byRange.toString());
    }

    @ParameterizedTest
    @CsvSource({"HALF, 45971", "REPEAT, 54054"})
    void theResidueRuleChangesTheDamage(Residue residue, double cubes) {
        CycleTable table = streamed(numbers("2 -14 10 0 13 -9 11 -8 8 -9 15 -4 10 0 13 0"), residue);
        assertEquals(Math.cbrt(cubes), table.equivalentRange(3, 1), 1e-12 * Math.cbrt(cubes));
    }

    /** The standard's own three-point procedure, on whole numbers so that ties are common. */
    private static Map<List<Double>, Double> byTheStandard(double[] loads) {
        List<Double> turns = new ArrayList<>();
        for (double load : loads) {
            int last = turns.size() - 1;
            if (last > 0 && (turns.get(last) - turns.get(last - 1)) * (load - turns.get(last)) >= 0) {
                turns.set(last, load);
            } else if (last < 0 || Double.compare(load, turns.get(last)) != 0) {
                turns.add(load);
            }
        }
        CycleTable.Builder table = new CycleTable.Builder();
        List<Double> open = new ArrayList<>();
        for (double turn : turns) {
            open.add(turn);
            for (int n = open.size();
                    n >= 3 && Math.abs(turn - open.get(n - 2)) >= Math.abs(open.get(n - 2) - open.get(n - 3));
                    n = open.size()) {
                table.cycle(open.get(n - 3), open.get(n - 2), n == 3 ? 0.5 : 1);
                open.subList(n - 3, n == 3 ? 1 : n - 1).clear();
            }
        }
        IntStream.range(1, open.size()).forEach(k -> table.cycle(open.get(k - 1), open.get(k), 0.5));
        return rows(table.build());
    }

    @Test
    void agreesWithTheStandardAndWithARotatedHistory() {
        for (int seed = 0; seed < 2000; seed++) {
            double[] loads = new SplittableRandom(seed)
                    .ints(2 + seed % 40, -4, 5)
                    .asDoubleStream()
                    .toArray();
            assertEquals(byTheStandard(loads), rows(streamed(loads, Residue.HALF)), Arrays.toString(loads));
            Cycles rotated = CountedCycles.of(loads, Residue.REPEAT, false);
            CycleTable.Builder table = new CycleTable.Builder();
            IntStream.range(0, rotated.size())
                    .filter(k -> rotated.start(k) < rotated.end(k) || rotated.start(k) > rotated.end(k))
                    .forEach(k -> table.cycle(rotated.start(k), rotated.end(k), rotated.count(k)));
            assertEquals(rows(table.build()), rows(streamed(loads, Residue.REPEAT)), Arrays.toString(loads));
        }
    }

    @Test
    void theMatrixHoldsEachCycleUpToItsEdge() {
        RangeMeanMatrix matrix = RangeMeanMatrix.of(streamed(numbers("-2 1 -3 5 -1 3 -4 4 -2"), Residue.HALF), 2);
        assertEquals(
                new RangeMeanMatrix(
                        List.of(0.0, 5.0, 10.0),
                        List.of(-1.0, 0.0, 1.0),
                        List.of(List.of(1.0, 1.0), List.of(0.5, 1.5))),
                matrix);
    }

    /** Goodman's rule at a strength of twice the highest load, on lines of any usual slope. */
    @ParameterizedTest
    @ValueSource(doubles = {3, 5, 8, 12, 20})
    void aThinnedHistoryDoesTheSameDamage(double slope) {
        for (int seed = 0; seed < 5; seed++) {
            double[] loads = new SplittableRandom(seed).doubles(300_000, -1, 1).toArray();
            Arrays.parallelPrefix(loads, (before, next) -> before + next);
            Arrays.setAll(loads, k -> loads[k] % 7 + 3 * Math.sin(k / 900.0));
            Cycles whole = CountedCycles.of(loads, Residue.REPEAT, false);
            Cycles thinned = whole.thinned(1000);
            assertTrue(thinned.size() <= 1010);
            assertEquals(1, damage(thinned, slope) / damage(whole, slope), 0.02);
        }
    }

    private static double damage(Cycles cycles, double slope) {
        return IntStream.range(0, cycles.size())
                .mapToDouble(k -> cycles.count(k)
                        * Math.pow(
                                Math.abs(cycles.start(k) - cycles.end(k))
                                        / (1 - Math.max(cycles.start(k) + cycles.end(k), 0) / 40),
                                slope))
                .sum();
    }
}
