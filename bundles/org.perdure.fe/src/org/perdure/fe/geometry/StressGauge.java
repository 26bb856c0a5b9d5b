package org.perdure.fe.geometry;

import org.perdure.numerics.tensor.Tensor;

/** Reads one stress off any field, and is linear in it. */
@FunctionalInterface
public interface StressGauge {
    /** NaN where there is no result. */
    Tensor read(StressField field);

    /** In the order of {@link Tensor#COMPONENTS}. */
    default double component(StressField field, int index) {
        return read(field).component(index);
    }
}
