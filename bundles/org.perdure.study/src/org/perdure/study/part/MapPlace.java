package org.perdure.study.part;

import java.util.List;
import org.perdure.numerics.tensor.Vector;

/**
 * A node of a map, or a place between its nodes.
 *
 * @param points those of the node, which are several where it has a stress for each face of a shell; none between the
 *     nodes
 * @param position in the body's frame
 */
public record MapPlace(List<Integer> points, Vector position) {
    public static MapPlace between(Vector position) {
        return new MapPlace(List.of(), position);
    }

    public boolean isNode() {
        return !points.isEmpty();
    }
}
