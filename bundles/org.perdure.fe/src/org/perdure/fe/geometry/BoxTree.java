package org.perdure.fe.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.perdure.numerics.tensor.Vector;

/** A spatial index: items in a tree of bounding boxes, split at the median. It is built in n log n, and searched in log n. */
final class BoxTree {
    private static final int LEAF = 4;
    /** A box is its three least coordinates, and then its three greatest. */
    static final int WIDTH = 6;

    private final double[] items;
    private final int[] order;
    /** The children of the node k are 2k + 1 and 2k + 2, and each has half of its items. */
    private final double[] nodes;

    /** A lower bound on the cost of the items in a box. */
    interface Bound {
        double of(double[] boxes, int start);
    }

    BoxTree(double[] boxes) {
        items = boxes;
        order = IntStream.range(0, boxes.length / WIDTH).toArray();
        nodes = new double[WIDTH * 4 * Integer.highestOneBit(order.length / LEAF + 1)];
        build(0, 0, order.length);
    }

    static BoxTree of(List<Vector> places) {
        double[] boxes = new double[WIDTH * places.size()];
        for (int k = 0; k < places.size(); k++) {
            empty(boxes, WIDTH * k);
            include(boxes, WIDTH * k, places.get(k), 0);
        }
        return new BoxTree(boxes);
    }

    /** Makes a box hold nothing. */
    static void empty(double[] boxes, int start) {
        Arrays.fill(boxes, start, start + 3, Double.POSITIVE_INFINITY);
        Arrays.fill(boxes, start + 3, start + WIDTH, Double.NEGATIVE_INFINITY);
    }

    static void include(double[] boxes, int start, Vector place, double padding) {
        for (int axis = 0; axis < 3; axis++) {
            boxes[start + axis] = Math.min(boxes[start + axis], place.get(axis) - padding);
            boxes[start + 3 + axis] = Math.max(boxes[start + 3 + axis], place.get(axis) + padding);
        }
    }

    private void build(int node, int from, int to) {
        int start = WIDTH * node;
        empty(nodes, start);
        int longest = 0;
        for (int axis = 0; axis < 3; axis++) {
            for (int k = from; k < to; k++) {
                nodes[start + axis] = Math.min(nodes[start + axis], items[WIDTH * order[k] + axis]);
                nodes[start + 3 + axis] = Math.max(nodes[start + 3 + axis], items[WIDTH * order[k] + 3 + axis]);
            }
            boolean longer =
                    nodes[start + 3 + axis] - nodes[start + axis] > nodes[start + 3 + longest] - nodes[start + longest];
            longest = longer ? axis : longest;
        }
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            partition(from, to - 1, middle, longest);
            build(2 * node + 1, from, middle);
            build(2 * node + 2, middle, to);
        }
    }

    private double centre(int place, int axis) {
        return items[WIDTH * order[place] + axis] + items[WIDTH * order[place] + 3 + axis];
    }

    /** The first place, going up or down, that does not belong on that side of the pivot. */
    private int misplaced(int from, int step, int axis, double pivot) {
        for (int place = from; place >= 0 && place < order.length; place += step) {
            if (step * (centre(place, axis) - pivot) >= 0) {
                return place;
            }
        }
        return from;
    }

    /** Hoare's selection, with a pivot that no regular order of the items can defeat. */
    private void partition(int first, int last, int middle, int axis) {
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = centre(low + Math.floorMod(low * 0x9E3779B1 ^ high * 0x85EBCA6B, high - low + 1), axis);
            int left = low;
            int right = high;
            while (left <= right) {
                left = misplaced(left, 1, axis, pivot);
                right = misplaced(right, -1, axis, pivot);
                if (left <= right) {
                    int item = order[left];
                    order[left++] = order[right];
                    order[right--] = item;
                }
            }
            low = right < middle ? left : low;
            high = middle < left ? right : high;
        }
    }

    /** The item with the least cost below a limit, or -1. */
    int cheapest(Bound bound, IntToDoubleFunction cost, double limit) {
        Search search = new Search(bound, cost, limit);
        search.visit(0, 0, order.length);
        return search.best;
    }

    double diagonal() {
        return new Vector(nodes[3] - nodes[0], nodes[4] - nodes[1], nodes[5] - nodes[2]).length();
    }

    static boolean holds(double[] boxes, int start, Vector place) {
        return place.x() >= boxes[start]
                && place.x() <= boxes[start + 3]
                && place.y() >= boxes[start + 1]
                && place.y() <= boxes[start + 4]
                && place.z() >= boxes[start + 2]
                && place.z() <= boxes[start + 5];
    }

    static Bound distanceFrom(Vector place) {
        return (boxes, start) -> {
            double sum = 0;
            for (int axis = 0; axis < 3; axis++) {
                double gap = Math.max(boxes[start + axis] - place.get(axis), place.get(axis) - boxes[start + 3 + axis]);
                sum += gap > 0 ? gap * gap : 0;
            }
            return Math.sqrt(sum);
        };
    }

    /** Where a ray enters a box, which is negative for one that it starts in. */
    static Bound entryOf(Vector origin, Vector direction) {
        return (boxes, start) -> {
            double enters = Double.NEGATIVE_INFINITY;
            double leaves = Double.POSITIVE_INFINITY;
            for (int axis = 0; axis < 3; axis++) {
                double one = (boxes[start + axis] - origin.get(axis)) / direction.get(axis);
                double other = (boxes[start + 3 + axis] - origin.get(axis)) / direction.get(axis);
                enters = Math.max(enters, Math.min(one, other));
                leaves = Math.min(leaves, Math.max(one, other));
            }
            return enters <= leaves && leaves >= 0 ? enters : Double.POSITIVE_INFINITY;
        };
    }

    private final class Search {
        private final Bound bound;
        private final IntToDoubleFunction cost;
        private double least;
        private int best = -1;

        Search(Bound bound, IntToDoubleFunction cost, double limit) {
            this.bound = bound;
            this.cost = cost;
            least = limit;
        }

        void visit(int node, int from, int to) {
            if (to - from <= LEAF) {
                for (int k = from; k < to; k++) {
                    double own = bound.of(items, WIDTH * order[k]) < least ? cost.applyAsDouble(order[k]) : least;
                    best = own < least ? order[k] : best;
                    least = own < least ? own : least;
                }
                return;
            }
            int middle = (from + to) >>> 1;
            double left = bound.of(nodes, WIDTH * (2 * node + 1));
            double right = bound.of(nodes, WIDTH * (2 * node + 2));
            if (right < left && right < least) {
                visit(2 * node + 2, middle, to);
            }
            if (left < least) {
                visit(2 * node + 1, from, middle);
            }
            if (right >= left && right < least) {
                visit(2 * node + 2, middle, to);
            }
        }
    }
}
