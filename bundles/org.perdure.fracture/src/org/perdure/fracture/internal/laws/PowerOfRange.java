package org.perdure.fracture.internal.laws;

import java.util.Optional;
import org.perdure.api.Column;
import org.perdure.fracture.GrowthRate;

/** A growth rate that is a power of its driving range, so that the sum over many cycles can be made beforehand. */
public interface PowerOfRange extends GrowthRate {
    Column exponent();

    /** Walker's; empty if the range itself drives. */
    Optional<Column> gamma();
}
