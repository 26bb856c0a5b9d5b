package org.perdure.fe.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.perdure.fe.ElementType;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.Element;
import org.perdure.fe.results.MeshCollector;
import org.perdure.numerics.tensor.Vector;

/** The pieces of one grid, whose points and cells are numbered on from those before, from 1. */
final class VtkGrid {
    private final Collector sink;
    private final Purpose purpose;
    private final Map<Vector, Long> earlier = new HashMap<>();
    private long nodes;
    private long elements;
    private boolean hasStresses;
    private boolean hasTemperatures;

    /** What is taken of it. A series has its mesh read once, and each step's values when they are needed. */
    enum Purpose {
        ALL,
        MESH,
        VALUES
    }

    VtkGrid(Collector sink, Purpose purpose) {
        this.sink = sink;
        this.purpose = purpose;
    }

    /** Gives their numbers. Pieces repeat the points on their borders, which must be joined here if no stress of theirs shows that they are one. */
    long[] nodes(List<Vector> places, boolean joins) {
        long[] numbers = new long[places.size()];
        for (int k = 0; k < numbers.length; k++) {
            Vector place = places.get(k);
            nodes++;
            numbers[k] = earlier.getOrDefault(place, nodes);
            if (purpose != Purpose.VALUES) {
                sink.mesh().node(numbers[k], place);
            } else if (!sink.mesh().hasNode(numbers[k])
                    || sink.mesh().placeOf(numbers[k]).minus(place).length() > 1e-4 * place.length()) {
                throw sink.refusal(
                        "has another mesh than the last step of its series; write every step on the same, undeformed one");
            }
        }
        IntStream.range(0, joins ? numbers.length : 0).forEach(k -> earlier.putIfAbsent(places.get(k), numbers[k]));
        return numbers;
    }

    Element element(ElementType type, long[] own) {
        Element element = Element.of(++elements, type, own);
        if (purpose != Purpose.VALUES) {
            sink.mesh().element(element);
        }
        return element;
    }

    void holds(boolean stresses, boolean inCells, boolean temperatures) {
        hasStresses |= stresses;
        hasTemperatures |= temperatures;
        if (inCells && purpose == Purpose.MESH) {
            sink.mesh().expectStressesAt(MeshCollector.StressPlaces.ELEMENT_NODES);
        }
    }

    boolean wantsValues() {
        return purpose != Purpose.MESH;
    }

    boolean hasStresses() {
        return hasStresses;
    }

    boolean hasTemperatures() {
        return hasTemperatures;
    }
}
