package org.perdure.mechanism.limitstate.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The separate ways in which a term can become small, and large. A minimum is small when either argument is, so a search
 * for failures follows each argument alone; otherwise it would only ever see the one with the smaller numbers. A way
 * maps steps of the formula to the one operand that each is to pass on.
 */
record Modes(List<Map<Integer, Integer>> small, List<Map<Integer, Integer>> large) {
    static final Modes ONE = new Modes(List.of(Map.of()), List.of(Map.of()));

    private static final int MOST = 128;

    Modes negated() {
        return new Modes(large, small);
    }

    /** Of a function that rises with both terms. */
    Modes combined(Modes other) {
        return new Modes(pairs(small, other.small), pairs(large, other.large));
    }

    /** Of the minimum of two terms, which the given step takes. */
    Modes least(Modes other, int step) {
        List<Map<Integer, Integer>> either = new ArrayList<>(pairs(small, List.of(Map.of(step, 0))));
        either.addAll(pairs(other.small, List.of(Map.of(step, 1))));
        return new Modes(either.size() > MOST ? ONE.small : either, pairs(large, other.large));
    }

    private static List<Map<Integer, Integer>> pairs(
            List<Map<Integer, Integer>> first, List<Map<Integer, Integer>> second) {
        if (first.size() * second.size() > MOST || second.equals(ONE.small)) {
            return first;
        }
        List<Map<Integer, Integer>> pairs = new ArrayList<>();
        for (Map<Integer, Integer> one : first) {
            for (Map<Integer, Integer> other : second) {
                Map<Integer, Integer> both = new HashMap<>(one);
                both.putAll(other);
                pairs.add(both);
            }
        }
        return pairs;
    }
}
