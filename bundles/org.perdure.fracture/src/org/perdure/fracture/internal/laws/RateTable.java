package org.perdure.fracture.internal.laws;

import static org.perdure.api.Source.MATERIAL;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.Column;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.fracture.GrowthLaw;
import org.perdure.fracture.GrowthRate;
import org.perdure.fracture.internal.Polyline;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.lanes.Rough;
import org.perdure.numerics.units.Measure;

/** Measured rates against ΔK, joined by straight lines in their logarithms. */
public final class RateTable implements GrowthLaw {
    private static final Input POINTS = Input.table(
                    MATERIAL, "crack_growth.points", "table: growth against the range of K")
            .advanced();
    private static final Input RANGE = Input.number(
                    MATERIAL, "crack_growth.points.range", Measure.STRESS_INTENSITY, "range of K")
            .positive()
            .advanced()
            .example("10 MPa*m^0.5, 100 MPa*m^0.5");
    private static final Input RATE =
            CrackKeys.length(MATERIAL, "crack_growth.points.rate", "growth in one cycle", "1e-8 m, 1e-5 m");
    private static final Input SCATTER = Input.number(
                    MATERIAL, "crack_growth.scatter", Measure.NUMBER, "table: factor on every rate")
            .logarithmic()
            .byDefault("1")
            .advanced();

    private static final Diagnostic BEYOND = Diagnostic.invalid(
            "above-growth-table",
            "The range of K passes the last point of crack_growth, whose last slope is carried on.");

    @Override
    public List<Input> inputs() {
        return List.of(POINTS, RANGE, RATE, SCATTER, Walker.GAMMA);
    }

    @Override
    public GrowthRate prepare(Inputs inputs) {
        inputs.rule("growth from a table" + (inputs.has(Walker.GAMMA) ? ", in Walker's range" : ""));
        double[] ranges =
                DoubleStream.of(inputs.constants(RANGE)).map(Math::log).toArray();
        Optional<Polyline> read = Polyline.through(
                ranges, DoubleStream.of(inputs.constants(RATE)).map(Math::log).toArray());
        if (read.filter(RateTable::neverFalls).isEmpty()
                && ranges.length > 0
                && !Double.isNaN(DoubleStream.of(ranges).sum())) {
            inputs.refuse(
                    POINTS,
                    "needs at least two rows, each with a range of its own, and rates that do not fall as the range rises");
        }
        Polyline line = read.orElse(null);
        Column scatter = inputs.column(SCATTER);
        GrowthRate curve = (batch, cycle, driving, result) -> {
            int size = batch.size();
            double[] toughness = cycle.toughness();
            Rough.log(driving, result, size);
            for (int i = 0; i < size; i++) {
                if (result[i] > line.last() && cycle.peak()[i] < toughness[i]) {
                    batch.warn(i, BEYOND);
                }
                result[i] = line.at(result[i]);
            }
            Rough.exp(result, 1, result, size);
            BatchMath.multiply(result, batch.values(scatter), size);
        };
        inputs.rule("below its first point the table's first slope is carried on");
        return inputs.has(Walker.GAMMA) ? new Walker.Shifted(inputs.column(Walker.GAMMA), curve) : curve;
    }

    private static boolean neverFalls(Polyline line) {
        return IntStream.range(1, line.y().length).noneMatch(k -> line.y()[k] < line.y()[k - 1]);
    }
}
