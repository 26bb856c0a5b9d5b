package org.perdure.io;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The keys that lead to a value, as in {@code defects.crack.depth}. A place in a list is written {@code [0]}. */
public record KeyPath(List<String> steps) {
    public static final KeyPath TOP = new KeyPath(List.of());

    public KeyPath {
        steps = List.copyOf(steps);
    }

    public KeyPath then(String step) {
        List<String> longer = new ArrayList<>(steps);
        longer.add(step);
        return new KeyPath(longer);
    }

    /** In any letter case. */
    public boolean startsWith(KeyPath other) {
        return other.steps.size() <= steps.size()
                && IntStream.range(0, other.steps.size())
                        .allMatch(k -> steps.get(k).equalsIgnoreCase(other.steps.get(k)));
    }

    /** Negative if the step is no place in a list. */
    public static int index(String step) {
        return step.matches("\\[\\d{1,9}]") ? Integer.parseInt(step.substring(1, step.length() - 1)) : -1;
    }

    @Override
    public String toString() {
        return String.join(".", steps).replace(".[", "[");
    }
}
