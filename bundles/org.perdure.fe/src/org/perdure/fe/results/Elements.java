package org.perdure.fe.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.perdure.fe.ElementType;

/** A mesh's elements, counted from 0. Their nodes are the own {@link Points} of those. */
public final class Elements {
    private final List<Description> descriptions = new ArrayList<>();
    /** Many elements share each description. */
    private final Map<Description, Description> distinct = new HashMap<>();

    private long[] numbers = new long[0];
    private int[] starts = new int[1];
    private int[] nodes = new int[0];
    /** Null for as long as the numbers rise, so that they can be searched. */
    private Map<Long, Integer> byNumber;

    private record Description(ElementType type, Element.Kind kind, double thickness, int layers, String material) {}

    Elements() {}

    /** Its number must be new. */
    void add(Element element, int[] points) {
        int index = count();
        if (byNumber == null && index > 0 && element.number() < numbers[index - 1]) {
            byNumber = new HashMap<>();
            IntStream.range(0, index).forEach(each -> byNumber.put(numbers[each], each));
        }
        if (byNumber != null) {
            byNumber.put(element.number(), index);
        }
        if (index == numbers.length) {
            numbers = Arrays.copyOf(numbers, index + index / 2 + 16);
            starts = Arrays.copyOf(starts, numbers.length + 1);
        }
        int start = starts[index];
        if (start + points.length > nodes.length) {
            nodes = Arrays.copyOf(nodes, start + start / 2 + points.length);
        }
        System.arraycopy(points, 0, nodes, start, points.length);
        numbers[index] = element.number();
        starts[index + 1] = start + points.length;
        descriptions.add(distinct.computeIfAbsent(
                new Description(
                        element.type(), element.kind(), element.thickness(), element.layers(), element.material()),
                own -> own));
    }

    public int count() {
        return descriptions.size();
    }

    /** Negative if there is no element of this number. */
    public int indexOf(long number) {
        return byNumber == null ? Arrays.binarySearch(numbers, 0, count(), number) : byNumber.getOrDefault(number, -1);
    }

    public long number(int element) {
        return numbers[element];
    }

    public ElementType type(int element) {
        return descriptions.get(element).type();
    }

    public Topology shape(int element) {
        return Topology.of(type(element));
    }

    public Element.Kind kind(int element) {
        return descriptions.get(element).kind();
    }

    /** In the file's unit; NaN if it has none. */
    public double thickness(int element) {
        return descriptions.get(element).thickness();
    }

    public int layers(int element) {
        return descriptions.get(element).layers();
    }

    /** Whether it is flat, and has a bottom and a top with stresses of their own. */
    public boolean hasFaces(int element) {
        return kind(element) != Element.Kind.SOLID && layers(element) > 1;
    }

    /** Empty if it is not known. */
    public String material(int element) {
        return descriptions.get(element).material();
    }

    public List<String> materials() {
        return distinct.keySet().stream()
                .map(Description::material)
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    public int node(int element, int place) {
        return nodes[starts[element] + place];
    }

    public int[] nodes(int element) {
        return Arrays.copyOfRange(nodes, starts[element], starts[element + 1]);
    }

    public boolean anyIs(Element.Kind kind) {
        return distinct.keySet().stream().anyMatch(each -> each.kind() == kind);
    }

    /** The own points of the nodes of some elements. */
    public BitSet nodesOf(IntStream some) {
        BitSet found = new BitSet();
        some.forEach(element ->
                Arrays.stream(nodes, starts[element], starts[element + 1]).forEach(found::set));
        return found;
    }

    /** Takes a mid-side node and the ends of its edge. */
    public interface EdgeVisitor {
        void visit(int element, int middle, int one, int other);
    }

    public void eachMidSide(EdgeVisitor visitor) {
        for (int element = 0; element < count(); element++) {
            Topology shape = shape(element);
            for (int edge = 0; shape.corners() + edge < type(element).nodes(); edge++) {
                visitor.visit(
                        element,
                        node(element, shape.corners() + edge),
                        node(element, shape.end(edge, 0)),
                        node(element, shape.end(edge, 1)));
            }
        }
    }

    boolean has(int element, int point) {
        return placeOf(element, point) >= 0;
    }

    /** A number of its own for each node of each element, below {@link #places}; negative if the element lacks the node. */
    int placeOf(int element, int point) {
        for (int place = starts[element]; place < starts[element + 1]; place++) {
            if (nodes[place] == point) {
                return place;
            }
        }
        return -1;
    }

    int places() {
        return starts[count()];
    }
}
