package org.perdure.report.plots;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.fe.results.FeResults;
import org.perdure.fe.results.Points;
import org.perdure.fe.results.StepValues;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.units.Unit;
import org.perdure.report.picture.Bands;
import org.perdure.report.picture.ContourMap;
import org.perdure.report.picture.Lettering;
import org.perdure.report.picture.Scene;

/** Contour maps of the finite-element results themselves. */
record StepPictures(FeResults model, Scene scene) {
    static final String TEMPERATURE = "Temperature";
    static final List<String> FIELDS = Stream.of(
                    Stream.of("Von Mises stress", "Greatest principal stress"),
                    Tensor.COMPONENTS.stream().map(part -> "Stress " + part),
                    Stream.of(TEMPERATURE))
            .flatMap(names -> names)
            .toList();

    static List<String> names(FeResults model) {
        return IntStream.range(0, model.steps().size())
                .mapToObj(k -> (k + 1) + ": " + model.steps().get(k).name())
                .toList();
    }

    /** From the file's unit to the one that is shown. */
    ContourMap of(String field, int step, Unit from, Unit to) {
        StepValues load = model.steps().get(step).values();
        int kind = FIELDS.indexOf(field);
        Points points = model.points();
        double[] values = new double[points.count()];
        Arrays.fill(values, Double.NaN);
        for (int point = 0; point < values.length; point++) {
            double value = TEMPERATURE.equals(field)
                    ? load.temperature(point)
                    : load.hasStress(point) ? part(load.stress(point), kind) : Double.NaN;
            // Of its several stresses, a node shows the largest.
            int node = points.owner(point);
            if (points.isInModel(point) && (Double.isNaN(values[node]) || Math.abs(value) > Math.abs(values[node]))) {
                values[node] = value;
            }
        }
        model.elements()
                .eachMidSide((element, middle, one, other) -> values[middle] =
                        Double.isNaN(values[middle]) ? (values[one] + values[other]) / 2 : values[middle]);
        Arrays.setAll(values, point -> to.fromSi(from.toSi(values[point])));
        return new ContourMap(
                "step_" + (step + 1),
                field + ", step " + (step + 1),
                "As the file has it, in the file's own axes. Darker is higher.",
                scene,
                Lettering.withUnit(field, to),
                values,
                Bands.over(values, false, false));
    }

    private static double part(Tensor stress, int kind) {
        return kind == 0 ? stress.vonMises() : kind == 1 ? stress.greatestPrincipal() : stress.component(kind - 2);
    }
}
