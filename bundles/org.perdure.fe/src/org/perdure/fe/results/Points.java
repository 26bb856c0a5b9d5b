package org.perdure.fe.results;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** The places that have results. Each node has a point of its own, and a further one for each further side. */
public final class Points {
    private final Map<Long, Integer> byNumber = new HashMap<>();
    private final Map<Side, Integer> bySide = new HashMap<>();
    private final BitSet sided = new BitSet();
    private final BitSet placed = new BitSet();
    private long[] numbers = new long[0];
    private int[] owners = new int[0];
    private double[] coordinates = new double[0];
    private int count;

    private record Side(int owner, String name) {}

    Points() {}

    /** The node's own point, which is made if it is new. */
    int of(long number) {
        return byNumber.computeIfAbsent(number, key -> add(number, count));
    }

    int of(long number, String side) {
        int owner = of(number);
        if (side.isEmpty()) {
            return owner;
        }
        return bySide.computeIfAbsent(new Side(owner, side), key -> {
            boolean taken = sided.get(owner);
            sided.set(owner);
            return taken ? add(number, owner) : owner;
        });
    }

    private int add(long number, int owner) {
        if (count == numbers.length) {
            numbers = Arrays.copyOf(numbers, count + count / 2 + 16);
            owners = Arrays.copyOf(owners, numbers.length);
            coordinates = Arrays.copyOf(coordinates, 3 * numbers.length);
        }
        numbers[count] = number;
        owners[count] = owner;
        return count++;
    }

    /** Tells whether this agrees with any place that the node had, to the five digits of the coarsest format. */
    boolean place(int point, double[] given) {
        double size = 0;
        double miss = 0;
        for (int axis = 0; axis < 3; axis++) {
            size += Math.abs(given[axis]);
            miss += Math.abs(given[axis] - coordinates[3 * point + axis]);
        }
        if (placed.get(point)) {
            return miss <= 1e-4 * size;
        }
        System.arraycopy(given, 0, coordinates, 3 * point, 3);
        placed.set(point);
        return true;
    }

    public int count() {
        return count;
    }

    public long number(int point) {
        return numbers[point];
    }

    /** The own point of the same node, which holds the temperature and stands in elements. */
    public int owner(int point) {
        return owners[point];
    }

    public boolean hasCoordinates() {
        return !placed.isEmpty();
    }

    /** Where there are coordinates, a point with none lies outside the model. */
    public boolean isInModel(int point) {
        return placed.isEmpty() || placed.get(owners[point]);
    }

    /** How many nodes the model has. */
    public int nodes() {
        return placed.isEmpty() ? byNumber.size() : placed.cardinality();
    }

    public double coordinate(int point, int axis) {
        return coordinates[3 * owners[point] + axis];
    }

    /** Whether this is the own point of a node of the model. */
    public boolean isNode(int point) {
        return owners[point] == point && isInModel(point);
    }
}
