package org.perdure.montecarlo;

import java.util.ArrayList;
import java.util.List;
import org.perdure.numerics.probability.Distribution;
import org.perdure.numerics.probability.Marginal;
import org.perdure.numerics.probability.RandomStream;

/**
 * The random variables of a problem, joined by a Gaussian copula. Each is a function of independent standard normal
 * variables u, and the methods for rare events work in that space.
 */
public final class RandomVector {
    private final List<Marginal> marginals;
    private final Copula copula;

    public RandomVector(List<Distribution> distributions, Copula copula) {
        this(copula, distributions.stream().map(Marginal::new).toList());
    }

    private RandomVector(Copula copula, List<Marginal> marginals) {
        this.marginals = marginals;
        this.copula = copula;
    }

    public int dimension() {
        return marginals.size();
    }

    public Copula copula() {
        return copula;
    }

    public Distribution distribution(int variable) {
        return marginals.get(variable).distribution();
    }

    public RandomVector with(int variable, Distribution distribution) {
        List<Marginal> changed = new ArrayList<>(marginals);
        changed.set(variable, new Marginal(distribution));
        return new RandomVector(copula, changed);
    }

    /** Fills one array for each variable with independent samples. */
    public void draw(RandomStream stream, double[][] values, int size) {
        for (int k = 0; k < values.length; k++) {
            if (copula.isIndependent()) {
                marginals.get(k).draw(stream, values[k], size);
            } else {
                stream.normals(values[k], size);
            }
        }
        if (!copula.isIndependent()) {
            fromNormal(values, values, size);
        }
    }

    /** The values may be the arrays u. */
    public void fromNormal(double[][] u, double[][] values, int size) {
        // From the last, since each needs the u of those before it.
        for (int k = u.length - 1; k >= 0; k--) {
            marginals.get(k).fromNormal(copula.correlate(u, k, values[k], size), values[k], size);
        }
    }
}
