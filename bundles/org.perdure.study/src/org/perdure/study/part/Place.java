package org.perdure.study.part;

import org.perdure.fe.geometry.Stencil;
import org.perdure.numerics.tensor.Vector;

/**
 * A node, or any other place in a body.
 *
 * @param stencil gives its stresses, which may be extrapolated from other places
 * @param here gives its temperature
 * @param isLevel whether a crack gets the place's stress throughout, in an endless section
 */
record Place(Body body, Stencil stencil, Stencil here, Vector position, boolean isLevel) {
    Place level() {
        return new Place(body, stencil, here, position, true);
    }

    double temperature(Loads.State state) {
        return here.boundedValue(state.temperatures());
    }

    Loads.Part residual() {
        return body.loads().residual();
    }
}
