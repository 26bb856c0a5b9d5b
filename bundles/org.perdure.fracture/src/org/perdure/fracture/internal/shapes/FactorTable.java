package org.perdure.fracture.internal.shapes;

import static org.perdure.api.Source.DEFECT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.perdure.api.Batch;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Range;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.Front;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.internal.Polyline;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.units.Measure;

/** K = Y(a)·σ·√(πa), with Y linear between the rows of a table. The life ends at its last row. */
public final class FactorTable implements CrackShape {

    private static final Input ROW_DEPTH = CrackKeys.length(
                    DEFECT, "geometry_factors.depth", "crack size a", "0 mm, 20 mm")
            .within(Range.NOT_NEGATIVE);
    private static final Input ROW_FACTOR = Input.number(
                    DEFECT, "geometry_factors.factor", Measure.NUMBER, "Y at that size")
            .within(Range.NOT_NEGATIVE)
            .advanced()
            .example("1.12, 1.5");
    private static final int MOST_ROWS = 1000;
    /** Where Y falls with the depth, as at a notch, a smaller crack has a higher one. */
    private static final Diagnostic RISING_BELOW = Diagnostic.invalid(
            "below-factor-table",
            "The crack is smaller than the first row of geometry_factors, whose factor is used for it; add a row.");

    private static final Diagnostic BELOW = RISING_BELOW.atMost(Diagnostic.Kind.CAUTION);

    @Override
    public List<Input> inputs() {
        List<Input> all = new ArrayList<>(List.of(CrackKeys.GEOMETRY_FACTORS, ROW_DEPTH, ROW_FACTOR, CrackKeys.DEPTH));
        all.addAll(Ellipse.INPUTS);
        return all;
    }

    @Override
    public Geometry prepare(Inputs inputs) {
        inputs.rule("geometry factors from a table, up to its last row");

        double[] depths = inputs.constants(ROW_DEPTH);
        Optional<Polyline> line = Polyline.through(depths, inputs.constants(ROW_FACTOR));
        if (depths.length > MOST_ROWS
                || line.isEmpty()
                        && depths.length > 0
                        && !Double.isNaN(DoubleStream.of(depths).sum())) {
            inputs.refuse(
                    CrackKeys.GEOMETRY_FACTORS, "needs 2 to " + MOST_ROWS + " rows, each with a depth of its own");
        }
        return new Tabulated(
                line.orElse(new Polyline(new double[] {0, 1}, new double[] {1, 1})),
                new Ellipse(inputs, CrackKeys.DEPTH, Ellipse.HALF, false));
    }

    private record Tabulated(Polyline line, Ellipse ellipse) implements Geometry {
        @Override
        public boolean hasArea() {
            return ellipse.hasArea();
        }

        @Override
        public String ending() {
            return "end-of-table";
        }

        @Override
        public boolean hasFrontLength() {
            return ellipse.hasArea();
        }

        @Override
        public double[] kinks() {
            return line.x();
        }

        @Override
        public Front front(Batch batch) {
            return new FactorFront(batch, ellipse) {
                @Override
                void applyFactor(double[] depth, double[] result) {
                    for (int i = 0; i < batch.size(); i++) {
                        result[i] *= line.at(Math.min(Math.max(depth[i], line.first()), line.last()));
                    }
                }

                @Override
                public void extent(double[] depth, double[] length, double[] result) {
                    BatchMath.scale(1 / line.last(), depth, result, batch.size());
                }

                @Override
                public void check(int sample, double depth, double length) {
                    if (depth < line.first() * (1 - 1e-12)) {
                        batch.warn(sample, line.y()[0] > line.y()[1] ? RISING_BELOW : BELOW);
                    }
                }
            };
        }
    }
}
