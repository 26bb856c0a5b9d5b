package org.perdure.loads;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;

class PlaneSearchTest {
    /** The greatest normal stress is the first principal one, and the greatest shear is Tresca's. */
    @Test
    void findsTheGreatestNormalStressAndShear() {
        SplittableRandom random = new SplittableRandom(1);
        List<Vector> starts = List.of(Vector.along(0), Vector.along(1), Vector.along(2));
        for (int trial = 0; trial < 200; trial++) {
            Tensor stress = Tensor.of(k -> random.nextDouble(-1, 1));
            Tensor.Principal principal = stress.principal();
            ToDoubleFunction<Vector> shear = normal -> {
                Vector along = stress.traction(normal).plus(-stress.normal(normal), normal);
                return Math.sqrt(along.dot(along));
            };
            assertEquals(principal.greatest(), stress.normal(PlaneSearch.worst(starts, stress::normal)), 1e-3);
            assertEquals(
                    (principal.greatest() - principal.least()) / 2,
                    shear.applyAsDouble(PlaneSearch.worst(starts, shear)),
                    2e-3);
        }
    }
}
