package org.perdure.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.perdure.numerics.tensor.Vector;
import org.perdure.study.part.Body;

/** The places that have no worse one nearby, so that one weak place does not fill the list. */
public final class HotSpots {
    private static final int MOST = 10;
    /** Nearby is within this share of the model's diagonal. */
    private static final double NEARBY = 0.06;

    private HotSpots() {}

    /** The places are ranked from the worst. */
    public static List<Integer> among(List<Integer> ranked, IntFunction<Vector> positions, Body body) {
        double radius = NEARBY * diagonal(body);
        if (!(radius > 0)) {
            return ranked.stream().limit(MOST).toList();
        }
        Map<List<Long>, List<Vector>> worse = new HashMap<>();
        List<Integer> found = new ArrayList<>();
        for (int k = 0; k < ranked.size() && found.size() < MOST; k++) {
            Vector place = positions.apply(ranked.get(k));
            // The place's own cell comes first, as it nearly always settles the matter.
            boolean alone = IntStream.range(13, 13 + 27)
                    .mapToObj(side -> cell(
                            place.plus(radius, new Vector(side % 3 - 1, side / 3 % 3 - 1, side / 9 % 3 - 1)), radius))
                    .noneMatch(cell -> worse.getOrDefault(cell, List.of()).stream()
                            .anyMatch(other -> other.minus(place).length() < radius));
            if (alone) {
                found.add(ranked.get(k));
            }
            worse.computeIfAbsent(cell(place, radius), cell -> new ArrayList<>())
                    .add(place);
        }
        return found;
    }

    /** Of some points, ranked from the worst, the ranks of those with no worse one in any of their elements. */
    static List<Integer> peaks(List<Integer> ranked, Body body) {
        int[] ranks = new int[body.results().points().count()];
        Arrays.fill(ranks, Integer.MAX_VALUE);
        IntStream.range(0, ranked.size()).forEach(rank -> ranks[ranked.get(rank)] = rank);
        BitSet peaks = new BitSet();
        BitSet beaten = new BitSet();
        for (int cell = 0; cell < body.mesh().size(); cell++) {
            int[] own = body.mesh()
                    .cell(cell)
                    .points()
                    .map(point -> ranks[body.results().points().owner(point)])
                    .filter(rank -> rank < ranked.size())
                    .sorted()
                    .toArray();
            for (int k = 0; k < own.length; k++) {
                (own[k] == own[0] ? peaks : beaten).set(own[k]);
            }
        }
        peaks.andNot(beaten);
        return peaks.stream().limit(MOST).boxed().toList();
    }

    public static double diagonal(Body body) {
        return Math.sqrt(IntStream.range(0, 3)
                .mapToObj(axis -> body.points()
                        .mapToDouble(point -> body.frame().place(point).get(axis))
                        .summaryStatistics())
                .mapToDouble(extent -> Math.pow(extent.getMax() - extent.getMin(), 2))
                .sum());
    }

    private static List<Long> cell(Vector place, double size) {
        return List.of(Math.round(place.x() / size), Math.round(place.y() / size), Math.round(place.z() / size));
    }
}
