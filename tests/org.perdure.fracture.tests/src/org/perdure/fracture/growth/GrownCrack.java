package org.perdure.fracture.growth;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.perdure.api.Output;
import org.perdure.testing.ArrayBatch;
import org.perdure.testing.GivenInputs;

/**
 * One nominal crack, grown to fracture. By default C = 1e-11, m = 3 and the toughness is 50. Its sizes are in mm, and its
 * stress intensities in MPa√m.
 */
record GrownCrack(GivenInputs inputs, ArrayBatch batch, CrackIntegrator cracks, GrowthPaths paths) {
    static final String POWER = "coefficient: 1e-11, exponent: 3, rate_unit: m, k_unit: MPa*m^0.5";
    static final String STEEL = "fracture_toughness: 50 MPa*m^0.5, crack_growth: {law: paris, " + POWER + "}";
    static final String PLATE = "thickness: 40 mm, width: 400 mm, ";
    static final String SURFACE = "shape: surface, depth: 1 mm, half_length: 2.5 mm";
    static final String FACTOR = "shape: factor, geometry_factor: 1.12, depth: 1 mm";

    /** K at the end of the depth and at the end of the length. */
    record Points(double ofDepth, double ofLength) {}

    static GivenInputs given(String... pieces) {
        return GivenInputs.of(Stream.concat(Stream.of(STEEL), Stream.of(pieces)).toArray(String[]::new));
    }

    static GrownCrack run(String... pieces) {
        GivenInputs inputs = given(pieces);
        ArrayBatch batch = ArrayBatch.nominal();
        Crack crack = Crack.growing(inputs);
        CrackIntegrator cracks = crack.in(batch);
        GrowthPaths paths = cracks.follow(FailureCriterion.fracture(crack));
        cracks.report(paths);
        cracks.tabulate(paths);
        return new GrownCrack(inputs, batch, cracks, paths);
    }

    /** At the ends of the two axes. */
    static Points points(String defect, double depth, double halfLength, String location) {
        String size = defect.contains("embedded") ? "half_height" : "depth";
        CrackIntegrator cracks = Crack.growing(
                        given(defect, size + ": " + depth + " mm, half_length: " + halfLength + " mm", location))
                .in(ArrayBatch.nominal());
        LoadedCrack crack = cracks.nominal(cracks.initial(), 0);
        double[][] found = new double[crack.points()][1];

        for (int point = 0; point < found.length; point++) {
            crack.intensity(point, found[point]);
        }
        // A corner crack has the two points that it grows by before its ends.
        int first = defect.contains("corner") ? 2 : 0;
        return new Points(found[first][0] / 1e6, found[first + 1][0] / 1e6);
    }

    double life() {
        return batch.output(CrackOutputs.LIFE)[0];
    }

    double criticalSize() {
        return 1e3 * paths.criticalSize(0);
    }

    double intensity() {
        double[] greatest = new double[1];
        cracks.greatestIntensity(cracks.initial(), greatest);
        return greatest[0] / 1e6;
    }

    String cause() {
        return batch.cause(0);
    }

    int rows() {
        return batch.rows().size();
    }

    /** A value in the crack's history. */
    double cell(int row, String column) {
        int place = CrackOutputs.HISTORY.columns().stream()
                .map(Output::key)
                .toList()
                .indexOf(column);
        return batch.rows().get(row).values()[place] * new double[] {1, 1e3, 1e3, 1e-6}[place];
    }

    void assertSays(String words) {
        String said = inputs.diagnostics() + " " + batch.diagnostics(0);
        assertTrue(said.contains(words), said);
    }
}
