package org.perdure.montecarlo;

import java.util.List;
import org.perdure.numerics.probability.Distribution;
import org.perdure.numerics.probability.RandomStream;

/** The random variables of a problem. */
public final class RandomVector {
    private final List<Distribution> marginals;

    public RandomVector(List<Distribution> marginals) {
        this.marginals = List.copyOf(marginals);
    }

    public int dimension() {
        return marginals.size();
    }

    /** Fills one array for each variable with independent samples. */
    public void draw(RandomStream stream, double[][] values, int size) {
        for (int k = 0; k < values.length; k++) {
            marginals.get(k).draw(stream, values[k], size);
        }
    }
}
