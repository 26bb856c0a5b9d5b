package org.perdure.fe.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.perdure.fe.results.Elements;
import org.perdure.fe.results.Points;
import org.perdure.numerics.tensor.Vector;

/** Chooses the points that stand in the mesh. Where several elements each have a stress at one place, the greatest leads, so that the field between the nodes is continuous and errs on the safe side.
 * Each face of a shell is a place of its own, half the thickness from the node. */
public final class BodyPoints {
    /** Shells whose normals differ by less share their faces. */
    static final double SMOOTH = Math.cos(Math.toRadians(35));

    private final Points points;
    private final Elements elements;
    /** Both are null if each node has one point. An offset is a leader's, in the file's unit; it is null if there is none. */
    private final int[] leaders;

    private final Vector[] offsets;

    /** The points at one place. */
    private static final class Group {
        private final List<Integer> members = new ArrayList<>();
        private Vector outward = Vector.ZERO;
        private double thickness = Double.POSITIVE_INFINITY;
    }

    /** The severity is NaN for a point with no stress. */
    public BodyPoints(Points points, Elements elements, IntToDoubleFunction severity) {
        this.points = points;
        this.elements = elements;
        boolean isPlain = !points.hasSides() || elements.count() == 0;
        leaders = isPlain ? null : new int[points.count()];
        offsets = isPlain ? null : new Vector[points.count()];
        for (int owner = 0; !isPlain && owner < points.count(); owner++) {
            for (Group group : points.owner(owner) == owner ? groupsAt(owner) : List.<Group>of()) {
                lead(group, severity);
            }
        }
    }

    private List<Group> groupsAt(int owner) {
        List<Group> groups = new ArrayList<>(List.of(new Group()));
        points.atNode(owner).forEach(point -> {
            int element = points.element(point);
            Group own = groups.get(0);
            if (element != Points.NONE && elements.hasFaces(element)) {
                Vector outward = outwardAt(point, element);
                own = groups.stream()
                        .filter(group -> group.outward.dot(outward) > SMOOTH * group.outward.length())
                        .findFirst()
                        .orElseGet(Group::new);
                if (own.members.isEmpty()) {
                    groups.add(own);
                }
                own.outward = own.outward.plus(1, outward);
                own.thickness =
                        elements.thickness(element) < own.thickness ? elements.thickness(element) : own.thickness;
            }
            own.members.add(point);
        });
        return groups;
    }

    /** Zero for a layer within a shell. */
    private Vector outwardAt(int point, int element) {
        int[] nodes = elements.nodes(element);
        int place = 0;
        while (nodes[place] != points.owner(point)) {
            place++;
        }
        Vector normal = elements.shape(element).normal(k -> points.place(nodes[k]), nodes.length, place);
        return !Double.isFinite(normal.length())
                ? Vector.ZERO
                : normal.times(
                        points.layer(point) == 0 ? -1 : points.layer(point) == elements.layers(element) - 1 ? 1 : 0);
    }

    private void lead(Group group, IntToDoubleFunction severity) {
        int leader = Points.NONE;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int point : group.members) {
            double own = group.members.size() > 1 ? severity.applyAsDouble(point) : 0;
            leader = leader == Points.NONE || own > greatest ? point : leader;
            greatest = own > greatest ? own : greatest;
        }
        for (int point : group.members) {
            leaders[point] = leader;
        }
        if (group.outward.length() > 0 && Double.isFinite(group.thickness)) {
            offsets[leader] = group.outward.unit().times(group.thickness / 2);
        }
    }

    /** The point that stands for a point's place. */
    public int leader(int point) {
        return leaders == null ? point : leaders[point];
    }

    /** The same for the bottom or the top of an element at one of its nodes. */
    int of(int owner, int element, boolean isTop) {
        int point =
                leaders == null ? Points.NONE : points.find(owner, element, isTop ? elements.layers(element) - 1 : 0);
        return leader(point == Points.NONE ? owner : point);
    }

    /** From its node, in the file's unit. */
    Vector offset(int point) {
        return offsets == null || offsets[leaders[point]] == null ? Vector.ZERO : offsets[leaders[point]];
    }

    /** Whether a flat element has a thickness, with a place for each face at each node. */
    boolean hasBody(int element) {
        return elements.hasFaces(element)
                && elements.thickness(element) > 0
                && IntStream.of(elements.nodes(element))
                        .allMatch(node -> of(node, element, false) != of(node, element, true));
    }

    /** Gives each mid-side node that lacks them the mean of its corners' values, of which each point has so many. */
    public void fillMidSides(float[] values, int width) {
        elements.eachMidSide((element, middle, one, other) -> {
            for (int face = 0; face < (elements.hasFaces(element) ? 2 : 1); face++) {
                int own = width * of(middle, element, face > 0);
                for (int k = Float.isNaN(values[own]) ? 0 : width; k < width; k++) {
                    values[own + k] = (values[width * of(one, element, face > 0) + k]
                                    + values[width * of(other, element, face > 0) + k])
                            / 2;
                }
            }
        });
    }
}
