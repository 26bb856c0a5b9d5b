package org.perdure.fe.welds;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The edges of a mesh along which one weld runs. */
public final class WeldLine {
    private final List<List<Edge>> seams;
    private final BitSet nodes = new BitSet();

    WeldLine(List<List<Edge>> seams) {
        this.seams = seams;
        seams.forEach(seam -> seam.forEach(edge -> edge.nodes().forEach(nodes::set)));
    }

    List<List<Edge>> seams() {
        return seams;
    }

    public boolean isEmpty() {
        return seams.isEmpty();
    }

    /** Those that it joins. */
    public IntStream elements() {
        return seams.stream()
                .flatMap(List::stream)
                .flatMap(edge -> edge.faces().stream())
                .mapToInt(face -> face.element())
                .distinct();
    }

    boolean holds(int node) {
        return nodes.get(node);
    }

    boolean holds(Edge edge) {
        return edge.nodes().stream().allMatch(nodes::get);
    }
}
