package org.perdure.damage.strain;

import java.util.OptionalDouble;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.loads.mission.LoadInputs;

/**
 * The choices of one strain-life assessment.
 *
 * @param fromStress false if the study gives the strains themselves
 * @param weldStress on Orr's route for welds, the residual stress as a share of the yield strength
 */
record StrainMethod(Curve curve, MeanRule meanRule, boolean fromStress, boolean glinka, OptionalDouble weldStress) {
    enum Curve {
        COFFIN_MANSON("the Coffin-Manson-Basquin curve"),
        UNIVERSAL_SLOPES("Universal Slopes"),
        TABLE("a tabulated strain-life curve");

        private final String account;

        Curve(String account) {
            this.account = account;
        }
    }

    enum MeanRule {
        MORROW("Morrow's mean stress rule"),
        SWT("the Smith-Watson-Topper mean stress rule"),
        NONE("no effect of the mean stress");

        private final String account;

        MeanRule(String account) {
            this.account = account;
        }
    }

    private static final double AFTER_HEAT_TREATMENT = 0.3;

    /** With tensile data by default, the curve is Universal Slopes with no mean stress, unless the study says otherwise. */
    static StrainMethod read(Inputs inputs, boolean fromStress, boolean tensileDataByDefault) {
        Curve curve = tensileDataByDefault && !inputs.has(StrainInputs.CURVE)
                ? Curve.UNIVERSAL_SLOPES
                : chosen(inputs, StrainInputs.CURVE, Curve.values());
        boolean weld = inputs.has(StrainInputs.WELD);
        boolean noMean = curve == Curve.TABLE || !fromStress;
        MeanRule mean = (noMean || tensileDataByDefault && !weld) && !inputs.has(StrainInputs.MEAN_STRESS_RULE)
                ? MeanRule.NONE
                : chosen(inputs, StrainInputs.MEAN_STRESS_RULE, MeanRule.values());
        if (weld && (noMean || mean != MeanRule.MORROW)) {
            inputs.refuse(StrainInputs.WELD, "Orr's route needs stresses, Morrow's rule and a curve that is no table");
        } else if (noMean && mean != MeanRule.NONE) {
            inputs.refuse(
                    StrainInputs.MEAN_STRESS_RULE,
                    (fromStress ? "a table has no term for the mean stress" : "a strain range gives no mean stress")
                            + "; write none");
        }
        boolean glinka = fromStress && "glinka".equals(inputs.choice(StrainInputs.NOTCH_RULE));
        inputs.rule(
                !fromStress ? "the local strains as given" : glinka ? "Glinka's notch rule" : "Neuber's notch rule");
        inputs.rule(curve.account);
        inputs.rule(mean.account);
        return new StrainMethod(
                curve, mean, fromStress, glinka, weld ? OptionalDouble.of(weldStress(inputs)) : OptionalDouble.empty());
    }

    private static <T> T chosen(Inputs inputs, Input choice, T[] inTheSameOrder) {
        return inTheSameOrder[choice.choices().indexOf(inputs.choice(choice))];
    }

    private static double weldStress(Inputs inputs) {
        boolean treated = "heat-treated".equals(inputs.choice(StrainInputs.WELD));
        inputs.rule("a weld's mean stress of " + (treated ? "0.3 times " : "")
                + "the yield strength plus the greater of the nominal mean and half range");
        if (inputs.has(LoadInputs.RESIDUAL_STRESS)) {
            inputs.warn(Diagnostic.note(
                    "disregarded",
                    "The residual_stress has no effect on this result, because Orr's route assumes its own."));
        }
        return treated ? AFTER_HEAT_TREATMENT : 1;
    }
}
