package org.perdure.damage.strain;

import java.util.OptionalDouble;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.history.PlaneUse;
import org.perdure.loads.mission.LoadInputs;

/**
 * The choices of one strain-life assessment.
 *
 * @param fromStress false if the study gives the strains themselves
 * @param weldStress on Orr's route for welds, the residual stress as a share of the yield strength
 */
record StrainMethod(
        Curve curve,
        MeanRule meanRule,
        boolean fromStress,
        boolean glinka,
        OptionalDouble weldStress,
        Multiaxial multiaxial) {
    /** How a stress tensor is assessed, in the order of the choices. A uniaxial stress counts as a normal one. */
    enum Multiaxial {
        VON_MISES(
                PlaneUse.COUNTING,
                "the greater of von Mises's and the largest principal range, with the shear that is out of phase"),
        SWT(PlaneUse.NORMAL, "Smith, Watson and Topper's critical plane"),
        FATEMI_SOCIE(PlaneUse.SHEAR, "Fatemi and Socie's critical plane"),
        NORMAL_STRESS(PlaneUse.NORMAL, "the normal stress on the critical plane, taken as uniaxial");

        private final PlaneUse planeUse;
        private final String account;

        Multiaxial(PlaneUse planeUse, String account) {
            this.planeUse = planeUse;
            this.account = account;
        }

        PlaneUse planeUse() {
            return planeUse;
        }
    }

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
        Multiaxial multiaxial = !fromStress
                        || !inputs.has(StrainInputs.MULTIAXIAL)
                                && (weld || inputs.loadSources().countsShear())
                ? Multiaxial.NORMAL_STRESS
                : chosen(inputs, StrainInputs.MULTIAXIAL, Multiaxial.values());
        if (multiaxial == Multiaxial.SWT || multiaxial == Multiaxial.FATEMI_SOCIE) {
            return onCriticalPlane(inputs, curve, multiaxial);
        }
        if (weld && multiaxial != Multiaxial.NORMAL_STRESS) {
            inputs.refuse(StrainInputs.MULTIAXIAL, "Orr's route for welds takes the normal stress; remove it");
        }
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
                curve,
                mean,
                fromStress,
                glinka,
                weld ? OptionalDouble.of(weldStress(inputs)) : OptionalDouble.empty(),
                multiaxial);
    }

    private static StrainMethod onCriticalPlane(Inputs inputs, Curve curve, Multiaxial multiaxial) {
        MeanRule own = multiaxial == Multiaxial.SWT ? MeanRule.SWT : MeanRule.NONE;
        if (curve == Curve.TABLE || inputs.has(StrainInputs.WELD)) {
            inputs.refuse(
                    StrainInputs.MULTIAXIAL,
                    "this method needs a curve that is no table, and does not take Orr's route for welds");
        } else if (inputs.has(StrainInputs.MEAN_STRESS_RULE)
                && chosen(inputs, StrainInputs.MEAN_STRESS_RULE, MeanRule.values()) != own) {
            inputs.refuse(
                    StrainInputs.MEAN_STRESS_RULE,
                    "the multiaxial method has its own rule for the mean stress; remove it");
        }
        boolean glinka = "glinka".equals(inputs.choice(StrainInputs.NOTCH_RULE));
        inputs.rule(glinka ? "Glinka's notch rule" : "Neuber's notch rule");
        inputs.rule(curve.account);
        return new StrainMethod(curve, own, true, glinka, OptionalDouble.empty(), multiaxial);
    }

    /** The method for a history that has been read, whose rules it records. */
    StrainMethod suitedTo(Inputs inputs, LoadHistory history) {
        if (!history.isMultiaxial() && multiaxial != Multiaxial.FATEMI_SOCIE) {
            if (multiaxial == Multiaxial.SWT) {
                inputs.rule(meanRule.account);
            }
            return new StrainMethod(curve, meanRule, fromStress, glinka, weldStress, Multiaxial.NORMAL_STRESS);
        }
        inputs.rule(multiaxial.account);
        if (multiaxial != Multiaxial.NORMAL_STRESS) {
            inputs.rule("the notch rule acts on the equivalent stress, and the components keep their elastic ratios");
        }
        return this;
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
