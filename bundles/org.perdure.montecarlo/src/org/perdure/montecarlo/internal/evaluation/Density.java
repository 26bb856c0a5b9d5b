package org.perdure.montecarlo.internal.evaluation;

import org.perdure.numerics.probability.RandomStream;

/** A sampling density in standard normal space. */
public interface Density {
    void draw(RandomStream stream, double[][] u, int size);

    /** The standard normal density over this one. With evidence a common factor is free, since it cancels. */
    double[] weights(double[][] u, int size);

    /** To the last bit. */
    String description();
}
