package org.perdure.fe.welds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.perdure.fe.geometry.Face;
import org.perdure.fe.geometry.Frame;
import org.perdure.numerics.tensor.Vector;

/**
 * Where some faces meet. In an axisymmetric section that is one node, which stands for a ring.
 *
 * @param nodes their own points, from one end to the other
 */
record Edge(List<Integer> nodes, List<Face> faces) {
    int first() {
        return nodes.get(0);
    }

    int last() {
        return nodes.get(nodes.size() - 1);
    }

    boolean isOfShells() {
        return faces.get(0).isShell();
    }

    Edge reversed() {
        List<Integer> back = new ArrayList<>(nodes);
        Collections.reverse(back);
        return new Edge(back, faces);
    }

    Edge with(Predicate<Face> kept) {
        return new Edge(nodes, faces.stream().filter(kept).toList());
    }

    /** From its first node to the one at a place. */
    double lengthTo(int place, Frame frame) {
        return place == 0
                ? 0
                : lengthTo(place - 1, frame)
                        + frame.place(nodes.get(place))
                                .minus(frame.place(nodes.get(place - 1)))
                                .length();
    }

    double length(Frame frame) {
        return lengthTo(nodes.size() - 1, frame);
    }

    /** Of the line or the parabola through its nodes, at one of them. */
    Vector tangent(int place, Frame frame) {
        if (nodes.size() == 1) {
            return Vector.along(2);
        }
        Vector chord = frame.place(last()).minus(frame.place(first()));
        Vector sag = nodes.size() == 2
                ? Vector.ZERO
                : frame.place(nodes.get(1)).minus(frame.place(first())).plus(-0.5, chord);
        return chord.plus(4.0 * (1 - place), sag).unit();
    }
}
