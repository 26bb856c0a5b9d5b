package org.perdure.fracture.internal.laws;

import java.util.List;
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
        PowerLaw law = PowerLaw.read(inputs);
        return (batch, cycle, driving, result) -> law.rate(batch, driving, result);
    }
}
