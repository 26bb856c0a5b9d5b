package org.perdure.mechanism.weldsn.internal;

import static org.perdure.api.Source.LOCATION;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.perdure.api.Column;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.loads.mission.ToeDistances;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Quantity;
import org.perdure.numerics.units.UnitException;

/** The stress at a weld's toe, extrapolated from two or three points along a line or a parabola. */
final class HotSpot {
    static final Input POINTS = Input.namedNumbers(
                    LOCATION,
                    "hot_spot",
                    Measure.STRESS,
                    "stress at full load at two or three distances from the toe, in place of the stress")
            .advanced()
            .example("{0.4t: 280 MPa, 1.0t: 230 MPa}");

    private HotSpot() {}

    static LinearSum read(Inputs inputs) {
        Map<String, Column> points = inputs.namedColumns(POINTS);
        boolean relative = points.keySet().stream()
                .allMatch(key -> ToeDistances.thicknesses(key).isPresent());
        double[] distances = points.keySet().stream()
                .mapToDouble(key -> relative ? ToeDistances.thicknesses(key).orElseThrow() : length(key))
                .toArray();
        if (!ToeDistances.areUsable(distances)) {
            inputs.refuse(
                    POINTS,
                    "needs two or three different distances from the toe, all in thicknesses (0.4t) or all as lengths (4 mm)");
            return LinearSum.of(Double.NaN);
        }
        LinearSum stress = LinearSum.of(0);
        List<Column> columns = List.copyOf(points.values());
        double[] weights = ToeDistances.weights(distances);
        List<String> terms = new ArrayList<>();
        for (String key : points.keySet()) {
            int point = terms.size();
            double weight = weights[point];
            // The IIW's rule for 0.4t and 1.0t is stated with two decimals.
            if (relative
                    && distances.length == 2
                    && Math.abs(distances[0] * distances[1] - 0.4) + Math.abs(distances[0] + distances[1] - 1.4)
                            < 1e-9) {
                weight = Math.rint(100 * weight) / 100;
            }
            stress = stress.plus(weight, columns.get(point));
            terms.add(Figures.of(weight, 4) + " at " + key);
        }
        inputs.rule("hot-spot stress with the weights " + String.join(", ", terms));
        return stress;
    }

    private static double length(String key) {
        try {
            Quantity distance = Quantity.of(key);
            return distance.unit().dimension().equals(Measure.LENGTH.dimension()) ? distance.si() : Double.NaN;
        } catch (UnitException noLength) {
            return Double.NaN;
        }
    }
}
