package org.perdure.study.part;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.fe.geometry.Frame;
import org.perdure.fe.results.Elements;
import org.perdure.fe.results.Points;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Unit;

/**
 * A part of a model. It holds what lies in its box and among its members.
 *
 * @param from the box's least corner, in metres along the file's axes
 * @param members null if the box alone counts
 */
public record Region(String name, Vector from, Vector to, Members members) {
    /** By the own points of the nodes, and the places of the elements. */
    public record Members(BitSet nodes, BitSet elements) {}

    private static final int BANDS = 5;
    static final List<String> AXES = List.of("x", "y", "z");

    static Region of(String name, Members members) {
        return new Region(name, end(-1, 0, Double.NEGATIVE_INFINITY), end(-1, 0, Double.POSITIVE_INFINITY), members);
    }

    /** Equal bands of a model's radius, or of its longest side. */
    public static List<Region> bands(Body body, Unit shown) {
        Frame frame = body.frame();
        List<DoubleSummaryStatistics> extents = IntStream.range(0, 3)
                .mapToObj(axis -> body.points()
                        .mapToDouble(point -> frame.toFile(frame.place(point)).get(axis))
                        .summaryStatistics())
                .toList();
        int axis = IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(k -> frame.isAxisymmetric()
                        ? Math.abs(frame.toFile(Vector.along(0)).get(k))
                        : extents.get(k).getMax() - extents.get(k).getMin()))
                .orElseThrow();
        double least = extents.get(axis).getMin();
        double width = (extents.get(axis).getMax() - least) / BANDS;
        List<Region> bands = new ArrayList<>();
        for (int k = 0; k < BANDS; k++) {
            double from = least + k * width;
            bands.add(new Region(
                    AXES.get(axis) + " from " + Figures.of(shown.fromSi(from), 4) + " to "
                            + Figures.of(shown.fromSi(from + width), 4) + " " + shown.symbol(),
                    end(axis, k == 0 ? Double.NEGATIVE_INFINITY : from, Double.NEGATIVE_INFINITY),
                    end(axis, k == BANDS - 1 ? Double.POSITIVE_INFINITY : from + width, Double.POSITIVE_INFINITY),
                    null));
        }
        return bands;
    }

    private static Vector end(int axis, double value, double otherwise) {
        return new Vector(axis == 0 ? value : otherwise, axis == 1 ? value : otherwise, axis == 2 ? value : otherwise);
    }

    /** A place in the file's axes, with the own point of its nearest node, and its element or {@link Points#NONE}. */
    public boolean holds(Vector place, int node, int element) {
        return IntStream.range(0, 3)
                        .allMatch(axis -> place.get(axis) >= from.get(axis) && place.get(axis) <= to.get(axis))
                && (members == null
                        || members.nodes().get(node)
                        || element != Points.NONE && members.elements().get(element));
    }

    /** Whether both hold a whole element, and not only a border; with no elements, a node. */
    public boolean overlaps(Region other, Body body) {
        Elements elements = body.results().elements();
        BiPredicate<Integer, Integer> isInBoth = (point, element) -> Stream.of(this, other)
                .allMatch(region -> region.holds(
                        body.frame().toFile(body.frame().place(point)),
                        body.results().points().owner(point),
                        element));
        return elements.count() == 0
                ? body.points().anyMatch(point -> isInBoth.test(point, Points.NONE))
                : IntStream.range(0, elements.count())
                        .anyMatch(element ->
                                IntStream.of(elements.nodes(element)).allMatch(node -> isInBoth.test(node, element)));
    }
}
