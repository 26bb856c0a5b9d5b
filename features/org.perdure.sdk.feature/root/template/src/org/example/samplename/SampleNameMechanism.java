package org.example.samplename;

import static org.perdure.api.CommonInputs.STRESS;
import static org.perdure.api.Source.ASSESSMENT;
import static org.perdure.api.Source.MATERIAL;

import org.perdure.api.Column;
import org.perdure.api.Declaration;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.Mechanism;
import org.perdure.api.Output;
import org.perdure.numerics.units.Measure;

/** Steady wear by Archard's law. Every value is in SI units. */
public final class SampleNameMechanism implements Mechanism {
    static final Input COEFFICIENT = Input.number(MATERIAL, "wear_coefficient", Measure.NUMBER, "Archard's k")
            .positive()
            .example("1e-5");
    static final Input HARDNESS = Input.number(MATERIAL, "hardness", Measure.STRESS, "hardness H")
            .positive()
            .example("3000 MPa");
    static final Input SLIDING = Input.number(ASSESSMENT, "sliding_distance", Measure.LENGTH, "s, in one mission")
            .positive()
            .example("20 mm");
    static final Input ALLOWANCE = Input.number(ASSESSMENT, "wear_allowance", Measure.LENGTH, "depth that may go")
            .positive()
            .example("0.5 mm");
    static final Output LIFE = Output.life(Measure.MISSIONS, "missions until the allowance is gone");

    @Override
    public Declaration declaration() {
        return Declaration.of("Steady wear", "Each mission wears a depth of k*|stress|*s/H away.")
                .reads(STRESS, COEFFICIENT, HARDNESS, SLIDING, ALLOWANCE)
                .gives(LIFE)
                .limit("The contact stress stays the same as the surface wears.")
                .source("Archard 1953");
    }

    @Override
    public Kernel prepare(Inputs inputs) {
        Column stress = inputs.column(STRESS);
        Column coefficient = inputs.column(COEFFICIENT);
        Column hardness = inputs.column(HARDNESS);
        Column sliding = inputs.column(SLIDING);
        Column allowance = inputs.column(ALLOWANCE);
        return Kernel.eachSample(sample -> {
            double load = Math.abs(sample.get(stress)) / sample.get(hardness);
            sample.set(LIFE, sample.get(allowance) / (sample.get(coefficient) * load * sample.get(sliding)));
        });
    }
}
