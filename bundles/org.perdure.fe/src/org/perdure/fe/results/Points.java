package org.perdure.fe.results;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.perdure.numerics.tensor.Vector;

/** The places that have results. Each node has a point of its own, and a further one for each further stress: that of another element, or of a shell's other face. */
public final class Points {
    /** Stands for no point, and for no element. */
    public static final int NONE = -1;

    static final int MOST_AT_NODE = 10_000;
    /** The side of a point whose stress is that of the whole node. Those below it stand for names. */
    private static final int WHOLE = -2;

    private final Map<Long, Integer> byNumber = new HashMap<>();
    private final Map<String, Integer> namedSides = new HashMap<>();
    // By node:
    private final BitSet placed = new BitSet();
    private long[] numbers = new long[0];
    private int[] owners = new int[0];
    private double[] coordinates = new double[0];
    // By point: its node, its element or another side, its layer, and the next point of the same node.
    private int[] nodes = new int[0];
    private int[] sides = new int[0];
    private short[] layers = new short[0];
    private int[] following = new int[0];
    private int count;

    Points() {}

    /** The node's own point, which is made if it is new. */
    int of(long number) {
        return byNumber.computeIfAbsent(number, key -> addNode(number));
    }

    private int addNode(long number) {
        int node = byNumber.size();
        if (node == numbers.length) {
            numbers = Arrays.copyOf(numbers, node + node / 2 + 16);
            owners = Arrays.copyOf(owners, numbers.length);
            coordinates = Arrays.copyOf(coordinates, 3 * numbers.length);
        }
        numbers[node] = number;
        owners[node] = count;
        return addPoint(node);
    }

    private int addPoint(int node) {
        if (count == nodes.length) {
            nodes = Arrays.copyOf(nodes, count + count / 2 + 16);
            sides = Arrays.copyOf(sides, nodes.length);
            layers = Arrays.copyOf(layers, nodes.length);
            following = Arrays.copyOf(following, nodes.length);
        }
        nodes[count] = node;
        sides[count] = NONE;
        following[count] = NONE;
        return count++;
    }

    /** Keeps a node's own point from becoming that of a side. */
    void keepWhole(int owner) {
        sides[owner] = sides[owner] == NONE ? WHOLE : sides[owner];
    }

    /** A side that is known by a name. */
    int side(String name) {
        return namedSides.computeIfAbsent(name, key -> WHOLE - 1 - namedSides.size());
    }

    /** The point of a side, which is made if it is new; {@link #NONE} if the node has too many. */
    int of(int owner, int side, int layer) {
        int point = owner;
        for (int passed = 1; sides[point] != NONE && (sides[point] != side || layers[point] != layer); passed++) {
            if (passed == MOST_AT_NODE) {
                return NONE;
            }
            if (following[point] == NONE) {
                int added = addPoint(nodes[owner]);
                following[point] = added;
            }
            point = following[point];
        }
        sides[point] = side;
        layers[point] = (short) layer;
        return point;
    }

    /** The own point of a node, or {@link #NONE}. */
    public int find(long number) {
        return byNumber.getOrDefault(number, NONE);
    }

    /** The point that an element has at a node, or {@link #NONE}. */
    public int find(int owner, int element, int layer) {
        int point = owner;
        while (point != NONE && (sides[point] != element || layers[point] != layer)) {
            point = following[point];
        }
        return point;
    }

    /** Tells whether this agrees with any place that the node had, to the five digits of the coarsest format. */
    boolean place(int point, double[] given, double rounding) {
        int node = nodes[point];
        double size = 0;
        double miss = 0;
        for (int axis = 0; axis < 3; axis++) {
            size += Math.abs(given[axis]);
            miss += Math.abs(given[axis] - coordinates[3 * node + axis]);
        }
        if (placed.get(node)) {
            return miss <= 1e-4 * size + rounding;
        }
        System.arraycopy(given, 0, coordinates, 3 * node, 3);
        placed.set(node);
        return true;
    }

    public int count() {
        return count;
    }

    /** Whether any node has several points. */
    public boolean hasSides() {
        return count > byNumber.size();
    }

    public long number(int point) {
        return numbers[nodes[point]];
    }

    /** The own point of the same node, which holds the temperature and stands in elements. */
    public int owner(int point) {
        return owners[nodes[point]];
    }

    /** All points of the same node. */
    public IntStream atNode(int point) {
        return IntStream.iterate(owner(point), each -> each != NONE, each -> following[each]);
    }

    /** The element whose stress it holds, or {@link #NONE}. */
    public int element(int point) {
        return Math.max(sides[point], NONE);
    }

    /** From the bottom of its element. */
    public int layer(int point) {
        return layers[point];
    }

    public boolean hasCoordinates() {
        return !placed.isEmpty();
    }

    /** Where there are coordinates, a point with none lies outside the model. */
    public boolean isInModel(int point) {
        return placed.isEmpty() || placed.get(nodes[point]);
    }

    /** How many nodes the model has. */
    public int nodes() {
        return placed.isEmpty() ? byNumber.size() : placed.cardinality();
    }

    public double coordinate(int point, int axis) {
        return coordinates[3 * nodes[point] + axis];
    }

    /** In the file's unit. */
    public Vector place(int point) {
        return new Vector(coordinate(point, 0), coordinate(point, 1), coordinate(point, 2));
    }

    /** Whether this is the own point of a node of the model. */
    public boolean isNode(int point) {
        return owner(point) == point && isInModel(point);
    }
}
