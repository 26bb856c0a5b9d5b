package org.perdure.mechanism.hcf.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeastBallTest {
    /** A regular simplex of n unit vectors has the radius √(1 − 1/n), whatever lies within it. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5})
    void restsOnTheCornersOfASimplex(int dimensions) {
        Random random = new Random(dimensions);
        List<double[]> points = new ArrayList<>();
        for (int k = 0; k < 50; k++) {
            double[] weights = random.doubles(dimensions).toArray();
            double sum = DoubleStream.of(weights).sum();
            points.add(DoubleStream.of(weights).map(weight -> weight / sum).toArray());
        }
        for (int k = 0; k < dimensions; k++) {
            double[] corner = new double[dimensions];
            corner[k] = 1;
            points.add(corner);
        }
        assertEquals(Math.sqrt(1 - 1.0 / dimensions), LeastBall.around(points).radius(), 1e-9);
    }

    @Test
    void anObtuseTriangleNeedsOnlyItsLongestSide() {
        assertEquals(
                5,
                LeastBall.around(List.of(new double[] {4, 1}, new double[] {0, 0}, new double[] {10, 0}))
                        .radius(),
                1e-9);
    }
}
