package org.perdure.fe.results;

import org.perdure.numerics.tensor.Vector;

/** What a node exerts on one of its elements, in the file's units and global axes. */
public record NodalForce(Vector force, Vector moment) {
    public static final NodalForce NONE = new NodalForce(Vector.ZERO, Vector.ZERO);

    public NodalForce plus(double factor, NodalForce other) {
        return new NodalForce(force.plus(factor, other.force), moment.plus(factor, other.moment));
    }

    double component(int index) {
        return (index < 3 ? force : moment).get(index % 3);
    }
}
