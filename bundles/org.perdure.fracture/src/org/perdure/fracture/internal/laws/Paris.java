package org.perdure.fracture.internal.laws;

import java.util.List;
import java.util.Optional;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.fracture.GrowthLaw;
import org.perdure.fracture.GrowthRate;

/** da/dN = C·ΔK^m. */
public final class Paris implements GrowthLaw {
    @Override
    public List<Input> inputs() {
        return PowerLaw.INPUTS;
    }

    @Override
    public GrowthRate prepare(Inputs inputs) {
        inputs.rule("Paris growth");
        return PowerLaw.read(inputs).inRange(Optional.empty());
    }
}
