package org.perdure.fe.welds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.fe.geometry.Frame;

/** Joins a weld's edges into seams: lines that end where they stop or branch. */
final class Seams {
    private final Map<Integer, List<Edge>> atEnds = new HashMap<>();
    private final Set<Edge> taken = new HashSet<>();

    private Seams(List<Edge> edges) {
        edges.forEach(edge -> Stream.of(edge.first(), edge.last())
                .forEach(end ->
                        atEnds.computeIfAbsent(end, any -> new ArrayList<>()).add(edge)));
    }

    /** In each, an edge starts where the one before it ends. Each starts at the end that is nearer to the origin, so that like seams run alike. */
    static List<List<Edge>> of(List<Edge> edges, Frame frame) {
        Seams seams = new Seams(edges);
        List<List<Edge>> all = new ArrayList<>();
        for (Edge edge : edges) {
            if (seams.taken.add(edge)) {
                all.add(outwards(seams.through(edge), frame));
            }
        }
        return all;
    }

    private static List<Edge> outwards(List<Edge> seam, Frame frame) {
        int last = seam.size() - 1;
        return frame.place(seam.get(0).first()).length()
                        <= frame.place(seam.get(last).last()).length() + frame.tolerance()
                ? seam
                : IntStream.rangeClosed(0, last)
                        .mapToObj(k -> seam.get(last - k).reversed())
                        .toList();
    }

    private List<Edge> through(Edge start) {
        Deque<Edge> seam = new ArrayDeque<>(List.of(start));
        for (Optional<Edge> next = from(start.last());
                next.isPresent();
                next = from(seam.getLast().last())) {
            seam.addLast(next.get());
        }
        for (Optional<Edge> next = from(start.first());
                next.isPresent();
                next = from(seam.getFirst().first())) {
            seam.addFirst(next.get().reversed());
        }
        return List.copyOf(seam);
    }

    /** Takes the edge that goes on from a node. */
    private Optional<Edge> from(int node) {
        List<Edge> there = atEnds.get(node);
        Optional<Edge> free = there.stream()
                .filter(edge -> there.size() == 2 && !taken.contains(edge))
                .findFirst();
        free.ifPresent(taken::add);
        return free.map(edge -> edge.first() == node ? edge : edge.reversed());
    }
}
