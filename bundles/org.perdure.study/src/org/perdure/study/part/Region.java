package org.perdure.study.part;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.fe.geometry.Frame;
import org.perdure.model.Box;
import org.perdure.model.validation.Literals;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Unit;

/** A box of a component, whose share of the risk is wanted. Its ends are in metres, along the file's axes. */
public record Region(String name, Vector from, Vector to) {

    private static final int BANDS = 5;
    static final List<String> AXES = List.of("x", "y", "z");

    static Region of(Box box, Literals literals) {
        List<List<Double>> ends = Stream.of(box.getX(), box.getY(), box.getZ())
                .map(side -> side.isEmpty()
                        ? List.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                        : literals.numbers(side))
                .toList();
        Function<ToDoubleFunction<List<Double>>, Vector> corner = end -> new Vector(
                end.applyAsDouble(ends.get(0)), end.applyAsDouble(ends.get(1)), end.applyAsDouble(ends.get(2)));
        return new Region(box.getName(), corner.apply(Collections::min), corner.apply(Collections::max));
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
                    end(axis, k == BANDS - 1 ? Double.POSITIVE_INFINITY : from + width, Double.POSITIVE_INFINITY)));
        }
        return bands;
    }

    private static Vector end(int axis, double value, double otherwise) {
        return new Vector(axis == 0 ? value : otherwise, axis == 1 ? value : otherwise, axis == 2 ? value : otherwise);
    }

    public boolean holds(Vector place) {
        return IntStream.range(0, 3)
                .allMatch(axis -> place.get(axis) >= from.get(axis) && place.get(axis) <= to.get(axis));
    }
}
