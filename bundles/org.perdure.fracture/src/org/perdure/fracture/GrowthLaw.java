package org.perdure.fracture;

import java.util.List;
import org.perdure.api.Input;
import org.perdure.api.Inputs;

/** A law of fatigue crack growth, as a material's {@code crack_growth.law} names it. One instance serves every study. */
public interface GrowthLaw {
    /** {@return the inputs that {@link #prepare} may ask for, each with an example; their keys start with {@code crack_growth.}} */
    List<Input> inputs();

    /**
     * Sets the law up for one temperature of a mission.
     *
     * @param inputs answers at that temperature
     * @return the law with its constants
     */
    GrowthRate prepare(Inputs inputs);
}
