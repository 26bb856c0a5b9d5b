package org.perdure.mechanism.statics.internal;

import static org.perdure.api.Source.ASSESSMENT;
import static org.perdure.api.Source.MATERIAL;

import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Declaration;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.LinearSum;
import org.perdure.api.Mechanism;
import org.perdure.api.Output;
import org.perdure.loads.mission.DisregardedLoads;
import org.perdure.numerics.units.Measure;

/** Failure under one application of a multiaxial stress. */
public final class Static implements Mechanism {
    private static final Input COMPRESSIVE_STRENGTH = Input.number(
                    MATERIAL,
                    "compressive_strength",
                    Measure.STRESS,
                    "for mohr-coulomb and rankine, as a positive stress")
            .positive()
            .optional()
            .example("1500 MPa");
    private static final Input THEORY = Input.choice(
                    ASSESSMENT,
                    "theory",
                    "how the three stresses combine",
                    "von-mises",
                    "tresca",
                    "rankine",
                    "saint-venant",
                    "mohr-coulomb",
                    "beltrami")
            .byDefault("von-mises");
    private static final Input STRENGTH = Input.choice(
                    ASSESSMENT, "strength", "yield or tensile; by default yield, if it is given", "yield", "tensile")
            .optional();

    static final Output EQUIVALENT =
            Output.of("equivalent_stress", Measure.STRESS, "the uniaxial tension that is as severe");
    static final Output SAFETY_FACTOR = Output.of(
                    "safety_factor", Measure.NUMBER, "the strength over the equivalent stress")
            .failsBelow(1);

    private static final Declaration DECLARATION = Declaration.of(
                    "Static strength",
                    "With the principal stresses s1 >= s2 >= s3, Poisson's ratio v, and k the strength in tension over that in compression, the"
                            + " equivalent stress is: rankine, the greater of s1 and -k*s3; saint-venant, the greatest |si - v*(sj + sk)|; tresca,"
                            + " s1 - s3; mohr-coulomb, the greater of s1 - k*s3 and s1; beltrami, sqrt(s1^2 + s2^2 + s3^2 - 2v*(s1*s2 + s2*s3 + s3*s1));"
                            + " von-mises, the same with v = 0.5.")
            .reads(
                    CommonInputs.YIELD_STRENGTH,
                    CommonInputs.TENSILE_STRENGTH.optional(),
                    COMPRESSIVE_STRENGTH,
                    CommonInputs.POISSON_RATIO.optional())
            .reads(StressState.INPUTS)
            .reads(THEORY, STRENGTH)
            .gives(EQUIVALENT, SAFETY_FACTOR)
            .limit(
                    "The material is isotropic. Von Mises and Tresca suit ductile metals, and Rankine and Mohr-Coulomb brittle ones.")
            .limit(
                    "One point is assessed: first yield there is not the collapse of a section. Buckling and cracks are not assessed.")
            .source(
                    "The tutorial of Singh, Thakur and Sullivan, appendix A, with the misplaced squares of A-6 and A-9 corrected");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Kernel prepare(Inputs inputs) {
        Theory theory = Theory.values()[THEORY.choices().indexOf(inputs.choice(THEORY))];
        boolean tensile = inputs.has(STRENGTH)
                ? "tensile".equals(inputs.choice(STRENGTH))
                : !inputs.has(CommonInputs.YIELD_STRENGTH) && inputs.has(CommonInputs.TENSILE_STRENGTH);
        Kernel kernel = new StaticKernel(inputs, theory, scope -> {
            Column strength = scope.column(tensile ? CommonInputs.TENSILE_STRENGTH : CommonInputs.YIELD_STRENGTH);
            return new StaticKernel.Strength(
                    strength,
                    theory == Theory.MOHR_COULOMB || theory == Theory.RANKINE && scope.has(COMPRESSIVE_STRENGTH)
                            ? scope.column(COMPRESSIVE_STRENGTH)
                            : strength,
                    theory.needsPoisson() ? LinearSum.of(scope.column(CommonInputs.POISSON_RATIO)) : LinearSum.of(0));
        });
        DisregardedLoads.belowSurface(inputs, theory.isDuctile());
        if (theory.isDuctile()) {
            DisregardedLoads.notch(inputs, "a ductile material yields at a notch without harm under one load");
        }
        inputs.rule(theory.account() + ", against the " + (tensile ? "tensile" : "yield") + " strength");
        return kernel;
    }
}
