package org.perdure.loads.counting;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Sorts millions of indexes by a key, without an object for each. */
final class IndexSort {
    private IndexSort() {}

    static int[] of(int size, IntToDoubleFunction key) {
        return of(IntStream.range(0, size).toArray(), key);
    }

    /** A stable merge sort, so that sorting twice orders by two keys. */
    static int[] of(int[] indexes, IntToDoubleFunction key) {
        int size = indexes.length;
        int[] order = indexes.clone();
        double[] keys = IntStream.of(indexes).mapToDouble(key).toArray();
        int[] mergedOrder = new int[size];
        double[] mergedKeys = new double[size];
        for (int width = 1; width < size; width *= 2) {
            for (int from = 0; from < size; from += 2 * width) {
                int middle = Math.min(from + width, size);
                int to = Math.min(middle + width, size);
                int left = from;
                int right = middle;
                for (int k = from; k < to; k++) {
                    int next = right == to || left < middle && keys[left] <= keys[right] ? left++ : right++;
                    mergedOrder[k] = order[next];
                    mergedKeys[k] = keys[next];
                }
            }
            System.arraycopy(mergedOrder, 0, order, 0, size);
            System.arraycopy(mergedKeys, 0, keys, 0, size);
        }
        return order;
    }
}
