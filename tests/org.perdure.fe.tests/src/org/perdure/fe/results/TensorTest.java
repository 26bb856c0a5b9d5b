package org.perdure.fe.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;

/** A tensor is made of known principal stresses on random axes. */
class TensorTest {
    private static Vector direction(Random random) {
        return new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    }

    private static Tensor uniaxial(Vector n) {
        return new Tensor(n.x() * n.x(), n.y() * n.y(), n.z() * n.z(), n.x() * n.y(), n.y() * n.z(), n.x() * n.z());
    }

    /** Every third has two equal principal stresses, where the Lode angle loses half of its digits. */
    @Test
    void principalStressesDoNotDependOnTheAxes() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            double[] s = random.doubles(3, -1000, 1000).sorted().toArray();
            s[1] = round % 3 == 0 ? s[2] : s[1];
            Vector first = direction(random);
            Vector second = first.cross(direction(random)).unit();
            Tensor stress = Tensor.ZERO
                    .plus(s[2], uniaxial(first))
                    .plus(s[1], uniaxial(second))
                    .plus(s[0], uniaxial(first.cross(second)));
            assertEquals(s[2], stress.greatestPrincipal(), 1e-7 * 1000);
            assertEquals(
                    Math.sqrt((Math.pow(s[0] - s[1], 2) + Math.pow(s[1] - s[2], 2) + Math.pow(s[2] - s[0], 2)) / 2),
                    stress.vonMises(),
                    1e-12 * 1000);
            for (int k = 0; k < 3; k++) {
                assertEquals(s[2 - k], stress.normal(stress.directions().get(k)), 1e-6 * 1000);
            }
        }
    }
}
