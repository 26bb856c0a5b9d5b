package org.perdure.mechanism.lefm.internal;

import static org.perdure.api.Source.ASSESSMENT;
import static org.perdure.api.Source.DEFECT;
import static org.perdure.api.Source.MATERIAL;

import org.perdure.api.CommonInputs;
import org.perdure.api.Declaration;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.Mechanism;
import org.perdure.api.Output;
import org.perdure.api.Range;
import org.perdure.numerics.units.Measure;

/** Fatigue crack growth to fracture, by linear elastic fracture mechanics. */
public final class Lefm implements Mechanism {
    static final Input TOUGHNESS = Input.number(
                    MATERIAL, "fracture_toughness", Measure.STRESS_INTENSITY, "K at which the crack becomes unstable")
            .positive()
            .example("80 MPa*m^0.5");
    static final Input THRESHOLD = Input.number(
                    MATERIAL, "growth_threshold", Measure.STRESS_INTENSITY, "range of K below which no crack grows")
            .within(Range.NOT_NEGATIVE)
            .optional()
            .example("6 MPa*m^0.5");
    static final Input LAW = Input.choice(MATERIAL, "crack_growth.law", "growth law", "paris");
    static final Input COEFFICIENT = Input.number(
                    MATERIAL, "crack_growth.coefficient", Measure.NUMBER, "C in da/dN = C*dK^m")
            .logarithmic()
            .example("1e-11");
    static final Input EXPONENT = Input.number(MATERIAL, "crack_growth.exponent", Measure.NUMBER, "m in da/dN = C*dK^m")
            .positive()
            .example("3");
    static final Input RATE_UNIT = Input.unit(
                    MATERIAL, "crack_growth.rate_unit", Measure.LENGTH, "unit of the growth in one cycle")
            .example("m");
    static final Input K_UNIT = Input.unit(
                    MATERIAL, "crack_growth.k_unit", Measure.STRESS_INTENSITY, "unit of dK in the law")
            .example("MPa*m^0.5");
    static final Input YIELD_STRENGTH = CommonInputs.YIELD_STRENGTH.optional();
    static final Input STRESS = CommonInputs.STRESS;
    static final Input SHAPE = Input.choice(DEFECT, "shape", "how K is found", "factor");
    static final Input GEOMETRY_FACTOR = Input.number(
                    DEFECT, "geometry_factor", Measure.NUMBER, "Y in K = Y*stress*sqrt(pi*a)")
            .positive()
            .example("1.12");
    static final Input DEPTH = Input.number(DEFECT, "depth", Measure.LENGTH, "initial crack size a")
            .positive()
            .example("1 mm");
    static final Input FINAL_SIZE = Input.number(
                    ASSESSMENT, "final_size", Measure.LENGTH, "size that ends the life, if no fracture comes first")
            .positive()
            .optional()
            .example("10 mm");

    static final Output STRESS_INTENSITY =
            Output.of("stress_intensity", Measure.STRESS_INTENSITY, "K of the initial crack at full load");
    static final Output CRITICAL_SIZE =
            Output.of("critical_size", Measure.LENGTH, "size at which K reaches the toughness");
    static final Output LIFE = Output.life(Measure.MISSIONS, "cycles to the critical or the final size");

    private static final Declaration DECLARATION = Declaration.of(
                    "Fatigue crack growth to fracture",
                    "K = Y*stress*sqrt(pi*a). Each cycle goes from zero to full load, and grows the crack by C*K^m (Paris)."
                            + " The life is the closed-form integral from the initial depth to the critical size, or to final_size"
                            + " if that is smaller. A crack at or above the toughness has no life; otherwise one below the"
                            + " threshold never grows.")
            .reads(TOUGHNESS, THRESHOLD, LAW, COEFFICIENT, EXPONENT, RATE_UNIT, K_UNIT, YIELD_STRENGTH, STRESS)
            .reads(SHAPE, GEOMETRY_FACTOR, DEPTH, FINAL_SIZE)
            .gives(STRESS_INTENSITY, CRITICAL_SIZE, LIFE)
            .limit("Y stays constant as the crack grows: set final_size to the size up to which that holds.")
            .limit(
                    "Yielding must be small in scale. Where yield_strength is given, a stress above 80 % of it is warned of.")
            .limit("Paris's law is used up to fracture, although real growth speeds up near the toughness.")
            .source("Singh et al. 2004, with the exponent of the integral corrected from (2-m)/m to (2-m)/2");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Kernel prepare(Inputs inputs) {
        inputs.choice(SHAPE);
        inputs.choice(LAW);
        inputs.rule("constant geometry factor");
        inputs.rule("Paris growth, cycles from zero to full load");
        inputs.rule(inputs.has(THRESHOLD) ? "no growth below the threshold" : "no growth threshold");
        return new ParisKernel(inputs);
    }
}
