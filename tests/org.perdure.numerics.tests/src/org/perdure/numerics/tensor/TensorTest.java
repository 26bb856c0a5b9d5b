package org.perdure.numerics.tensor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TensorTest {
    /** Mohr's circle has its centre at 20 and the radius 50. */
    @Test
    void aPlaneStressFollowsMohrsCircle() {
        Tensor stress = new Tensor(50, -10, 0, 40, 0, 0);
        assertEquals(70, stress.principal().greatest(), 1e-12);
        assertEquals(-30, stress.principal().least(), 1e-12);
        assertEquals(Math.sqrt(70 * 70 + 70 * 30 + 30 * 30), stress.vonMises(), 1e-12);
        assertEquals(2 / Math.sqrt(5), Math.abs(stress.directions().get(0).get(0)), 1e-9);
    }

    @Test
    void noPrincipalPlaneHasShear() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            // Small whole numbers make equal principal stresses common.
            Tensor stress = Tensor.of(k -> random.nextInt(-1, 2));
            Tensor.Principal principal = stress.principal();
            double[] values = {principal.greatest(), principal.middle(), principal.least()};
            for (int k = 0; k < values.length; k++) {
                Vector normal = stress.directions().get(k);
                Vector shear = stress.traction(normal).plus(-values[k], normal);
                assertEquals(1, normal.dot(normal), 1e-12);
                assertEquals(0, Math.sqrt(shear.dot(shear)), 1e-6, stress.toString());
            }
            assertEquals(stress.vonMises(), Math.sqrt(1.5 * stress.deviator().dot(stress.deviator())), 1e-12);
        }
    }
}
