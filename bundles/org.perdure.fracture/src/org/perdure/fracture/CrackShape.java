package org.perdure.fracture;

import java.util.List;
import org.perdure.api.Input;
import org.perdure.api.Inputs;

/** A kind of crack, as a defect's {@code shape} names it. One instance serves every study, so it keeps no state. */
public interface CrackShape {
    /** {@return the inputs that {@link #prepare} may ask for, each with an example} */
    List<Input> inputs();

    /**
     * Sets the shape up for one assessment.
     *
     * @param inputs what the study gives
     * @return the crack in its part
     */
    Geometry prepare(Inputs inputs);
}
