package org.example.parts;

import java.util.List;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Source;
import org.perdure.fracture.GrowthLaw;
import org.perdure.fracture.GrowthRate;
import org.perdure.numerics.units.Measure;

/** Growth in proportion to the opening of the crack's tip: da/dN = B*(dK/E)^2. */
public final class Opening implements GrowthLaw {
    private static final Input FACTOR = Input.number(
                    Source.MATERIAL, "crack_growth.opening_factor", Measure.NUMBER, "opening: B")
            .positive()
            .example("8");

    @Override
    public List<Input> inputs() {
        return List.of(FACTOR, CommonInputs.ELASTIC_MODULUS);
    }

    @Override
    public GrowthRate prepare(Inputs inputs) {
        Column factor = inputs.column(FACTOR);
        Column modulus = inputs.column(CommonInputs.ELASTIC_MODULUS);
        return (batch, cycle, driving, result) -> {
            for (int i = 0; i < batch.size(); i++) {
                double ratio = driving[i] / batch.values(modulus)[i];
                result[i] = batch.values(factor)[i] * ratio * ratio;
            }
        };
    }
}
