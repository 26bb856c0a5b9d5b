package org.perdure.mechanism.limitstate.internal;

import org.perdure.api.Batch;
import org.perdure.api.Declaration;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.Mechanism;
import org.perdure.api.Output;
import org.perdure.api.Source;
import org.perdure.numerics.units.Measure;

/** A failure criterion that the study writes as a formula. */
public final class LimitState implements Mechanism {
    private static final Input FORMULA =
            Input.text(Source.ASSESSMENT, "formula", "negative on failure").example("strength - load / area");
    private static final Output MARGIN = Output.of(
                    "margin", Measure.NUMBER, "the formula's value, in its own dimension")
            .failsBelow(0);

    private static final Declaration DECLARATION = Declaration.of(
                    "A formula over named variables",
                    "Failure is a value below zero. A formula has numbers, the study's variables, pi, + - * / ^, brackets,"
                            + " if(a < b, then, else), and the functions " + String.join(", ", Functions.NAMES)
                            + ". Dimensions are checked.")
            .reads(FORMULA)
            .exampleVariable("strength", "600 MPa")
            .exampleVariable("load", "40 kN")
            .exampleVariable("area", "100 mm^2")
            .gives(MARGIN)
            .limit(
                    "A number in the formula has no unit, so a constant with a unit must be a variable. Write a temperature difference in K or degR.")
            .limit("A value that is undefined, such as the root of a negative number, counts as a failure.");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Kernel prepare(Inputs inputs) {
        String text = inputs.text(FORMULA);
        try {
            Formula formula = new FormulaParser(text, inputs).parse();
            Measure measure = Measure.of(formula.dimension());
            inputs.measure(MARGIN, measure == Measure.TEMPERATURE ? Measure.TEMPERATURE_DIFFERENCE : measure);
            return new FormulaKernel(formula);
        } catch (FormulaException fault) {
            // A blank text is one that is missing, which has been reported.
            if (!text.isBlank()) {
                inputs.refuse(FORMULA, fault.getMessage());
            }
            return batch -> {
                throw fault;
            };
        }
    }

    private record FormulaKernel(Formula formula) implements Kernel {
        @Override
        public void evaluate(Batch batch) {
            formula.evaluate(batch, -1, batch.output(MARGIN));
            if (batch.wantsMargin() && batch.mode() >= 0) {
                formula.evaluate(batch, batch.mode(), batch.margin());
            }
        }

        @Override
        public int modes() {
            return formula.modes();
        }
    }
}
