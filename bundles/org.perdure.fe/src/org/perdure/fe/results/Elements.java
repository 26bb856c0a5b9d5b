package org.perdure.fe.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.perdure.fe.ElementType;

/** A mesh's elements, whose nodes are {@link Points}. */
public final class Elements {
    private static final Set<ElementType> FLAT = EnumSet.range(ElementType.TRIANGLE_3, ElementType.QUADRILATERAL_8);

    private final List<ElementType> types = new ArrayList<>();
    private int[] starts = new int[1];
    private int[] nodes = new int[0];

    Elements() {}

    void add(ElementType type, int[] points) {
        int start = starts[count()];
        if (start + points.length > nodes.length) {
            nodes = Arrays.copyOf(nodes, start + start / 2 + points.length);
        }
        System.arraycopy(points, 0, nodes, start, points.length);
        types.add(type);
        if (count() == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count());
        }
        starts[count()] = start + points.length;
    }

    public int count() {
        return types.size();
    }

    public ElementType type(int element) {
        return types.get(element);
    }

    public int node(int element, int place) {
        return nodes[starts[element] + place];
    }

    public int[] nodes(int element) {
        return Arrays.copyOfRange(nodes, starts[element], starts[element + 1]);
    }

    public boolean anyIsFlat() {
        return IntStream.range(0, count()).anyMatch(element -> FLAT.contains(type(element)));
    }
}
