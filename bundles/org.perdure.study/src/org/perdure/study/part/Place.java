package org.perdure.study.part;

import org.perdure.fe.geometry.Stencil;
import org.perdure.fe.geometry.StressGauge;
import org.perdure.fe.welds.Toe;
import org.perdure.numerics.tensor.Vector;

/**
 * A node, or any other place in a body.
 *
 * @param gauge gives its stresses, which may be extrapolated from other places
 * @param here gives its temperature
 * @param isLevel whether a crack gets the place's stress throughout, in an endless section
 * @param toe null unless it is that of a weld
 */
record Place(Body body, StressGauge gauge, Stencil here, Vector position, boolean isLevel, Toe toe) {
    Place level() {
        return new Place(body, gauge, here, position, true, toe);
    }

    double temperature(Loads.State state) {
        return here.boundedValue(state.temperatures());
    }

    Loads.Part residual() {
        return body.loads().residual();
    }
}
