package org.perdure.study.part;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.perdure.api.Range;
import org.perdure.fe.geometry.Frame;
import org.perdure.fe.results.Vector;
import org.perdure.model.Group;
import org.perdure.model.Property;
import org.perdure.model.Value;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.study.reading.Literals;
import org.perdure.study.reading.Properties;
import org.perdure.study.reading.Reading;

/** A box of a component, whose share of the risk is wanted. Its ends are in metres, along the file's axes. */
public record Region(String name, Vector from, Vector to) {
    private static final int MOST = 50;
    private static final int BANDS = 5;
    static final List<String> AXES = List.of("x", "y", "z");

    static List<Region> read(Value written, Reading reading) {
        String form = "as in {bore: {x: [300 mm, 320 mm]}}";
        if (!(written instanceof Group group) || group.getProperties().size() > MOST) {
            reading.problems().add(written, "must hold up to " + MOST + " names, each with the ends of a box, " + form);
            return List.of();
        }
        List<Region> regions = new ArrayList<>();
        for (Property each : group.getProperties()) {
            double[] from = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
            double[] to = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
            if (!(each.getValue() instanceof Group box)) {
                reading.problems().add(each, "must hold the ends of a box, " + form);
                continue;
            }
            for (Property side : Properties.known(box, AXES, reading.problems())) {
                int axis = AXES.indexOf(side.getKey().toLowerCase(Locale.ROOT));
                List<Double> ends = reading.literals().numbers(side.getValue(), Measure.LENGTH, Range.ANY);
                if (Literals.elements(side.getValue()).size() != 2) {
                    reading.problems().add(side, "must hold two ends, " + form);
                } else if (ends.size() == 2) {
                    from[axis] = Collections.min(ends);
                    to[axis] = Collections.max(ends);
                }
            }
            regions.add(
                    new Region(each.getKey(), new Vector(from[0], from[1], from[2]), new Vector(to[0], to[1], to[2])));
        }
        return regions;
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
