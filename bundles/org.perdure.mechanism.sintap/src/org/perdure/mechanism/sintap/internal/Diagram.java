package org.perdure.mechanism.sintap.internal;

import static org.perdure.api.Source.ASSESSMENT;
import static org.perdure.api.Source.MATERIAL;
import static org.perdure.loads.mission.LoadInputs.BIAXIALITY;
import static org.perdure.loads.mission.LoadInputs.STEP_BIAXIALITY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.Range;
import org.perdure.api.Samples;
import org.perdure.fracture.Yielding;
import org.perdure.fracture.growth.Crack;
import org.perdure.fracture.growth.FailureCriterion;
import org.perdure.fracture.growth.LoadCase;
import org.perdure.fracture.growth.LoadedCrack;
import org.perdure.fracture.growth.Toughness;
import org.perdure.numerics.units.Measure;

/** The failure assessment diagram of one assessment: its options, and the material in each load case. */
final class Diagram implements FailureCriterion {
    private static final String STRIP_YIELD = "strip-yield";
    private static final Input OPTION = Input.choice(
                    ASSESSMENT,
                    "option",
                    "the line; by default 1, or 0 if the tensile strength or the modulus is missing",
                    "1",
                    "0",
                    STRIP_YIELD)
            .optional();
    private static final Input MAX_LR = Input.number(
                    ASSESSMENT,
                    "max_lr",
                    Measure.NUMBER,
                    "cut-off of Lr; only for option 0 with no plateau may it pass the material's own")
            .within(new Range(0.1, 3))
            .advanced()
            .example("1");
    private static final Input RULE = Input.choice(
                    ASSESSMENT, "secondary_stress_rule", "for thermal and residual stress", "rho", "add", "v-factor")
            .byDefault("rho");
    private static final Input LIMIT_STRESS = Input.choice(
                    ASSESSMENT,
                    "limit_stress",
                    "the strength in Lr; flow is the mean of the two strengths, with a cut-off of 1",
                    "yield",
                    "flow")
            .advanced();
    private static final Input REFERENCE = Input.choice(
                    ASSESSMENT,
                    "reference_stress",
                    "the stress raised by the loss of section, or only averaged over the crack, as Beretta has it",
                    "ligament",
                    "averaged")
            .byDefault("ligament")
            .advanced();
    private static final Input PLATEAU = Input.flag(MATERIAL, "yield_plateau", "whether it yields discontinuously")
            .advanced();

    static final List<Input> INPUTS =
            List.of(OPTION, MAX_LR, RULE, LIMIT_STRESS, REFERENCE, PLATEAU, BIAXIALITY, STEP_BIAXIALITY);

    /** The material in one load case. A strength or modulus that plays no part is NaN. */
    record Strength(
            LinearSum yield, LinearSum tensile, LinearSum modulus, Toughness toughness, List<Yielding> byStage) {}

    private final AssessmentLine.Kind kind;
    private final List<LoadCase> loadCases;
    private final boolean byFlowStress;
    private final boolean hardens;
    private final boolean takesAnyCutOff;
    private final boolean net;
    private final SecondaryRule rule;

    private final LinearSum maxLr;
    private final List<LinearSum> biaxialities = new ArrayList<>();
    private final List<Strength> strengths = new ArrayList<>();

    Diagram(Inputs inputs, Crack crack) {
        loadCases = crack.loadCases();
        boolean hasTensile = inputs.has(CommonInputs.TENSILE_STRENGTH);
        String option = inputs.has(OPTION)
                ? inputs.choice(OPTION)
                : hasTensile && inputs.has(CommonInputs.ELASTIC_MODULUS) ? "1" : "0";
        boolean plateau = inputs.flag(PLATEAU);
        kind = switch (option) {
            case "0" -> AssessmentLine.Kind.DEFAULT;
            case STRIP_YIELD -> AssessmentLine.Kind.STRIP_YIELD;
            default -> plateau ? AssessmentLine.Kind.PLATEAU : AssessmentLine.Kind.CONTINUOUS;
        };
        byFlowStress = inputs.has(LIMIT_STRESS)
                ? "flow".equals(inputs.choice(LIMIT_STRESS))
                : STRIP_YIELD.equals(option) && hasTensile && !plateau;
        if (plateau && byFlowStress) {
            inputs.refuse(
                    LIMIT_STRESS,
                    "with a yield_plateau the line drops at the yield strength, which the flow stress would pass over; remove one of them");
        }
        takesAnyCutOff = kind == AssessmentLine.Kind.DEFAULT && !byFlowStress && !plateau;
        hardens = !byFlowStress && ("1".equals(option) || "0".equals(option) && hasTensile && !plateau);
        net = "ligament".equals(inputs.choice(REFERENCE));
        SecondaryRule chosen = SecondaryRule.values()[RULE.choices().indexOf(inputs.choice(RULE))];
        rule = crack.hasSecondaryStress() ? chosen : SecondaryRule.ADD;
        maxLr = LinearSum.of(inputs, MAX_LR, Double.POSITIVE_INFINITY);
        for (LoadCase each : crack.loadCases()) {
            boolean isOwn = each.isStep() && each.scope().has(STEP_BIAXIALITY);
            biaxialities.add(
                    isOwn
                            ? LinearSum.of(each.scope().column(STEP_BIAXIALITY))
                            : crack.countsWholeTensor() ? LinearSum.of(0) : LinearSum.of(inputs, BIAXIALITY, 0));
            strengths.add(strength(each.scope(), crack, "1".equals(option)));
        }
        recordRules(inputs, crack);
    }

    private Strength strength(Inputs scope, Crack crack, boolean isOptionOne) {
        Strength strength = new Strength(
                LinearSum.of(scope.column(CommonInputs.YIELD_STRENGTH)),
                isOptionOne || byFlowStress || hardens
                        ? LinearSum.of(scope.column(CommonInputs.TENSILE_STRENGTH))
                        : LinearSum.of(Double.NaN),
                isOptionOne ? LinearSum.of(scope.column(CommonInputs.ELASTIC_MODULUS)) : LinearSum.of(Double.NaN),
                new Toughness(scope),
                crack.yielding(scope));
        if (strength.tensile().nominal() < strength.yield().nominal()) {
            scope.refuse(CommonInputs.TENSILE_STRENGTH, "it must not be below the yield_strength");
        }
        return strength;
    }

    private void recordRules(Inputs inputs, Crack crack) {
        inputs.rule(
                switch (kind) {
                    case DEFAULT -> "SINTAP option 0";
                    case CONTINUOUS -> "SINTAP option 1, continuous yielding";
                    case PLATEAU -> "SINTAP option 1, with a yield plateau";
                    case STRIP_YIELD -> "the strip-yield line";
                });
        String own = !hardens ? "1" : kind == AssessmentLine.Kind.DEFAULT ? "option 0's limit" : "the flow stress";
        inputs.rule("Lr from the " + (byFlowStress ? "flow stress" : "yield strength") + ", cut off at "
                + (!inputs.has(MAX_LR) ? own : takesAnyCutOff ? "max_lr" : own + " or max_lr"));
        inputs.rule(
                net
                        ? "Lr counts the loss of section, where that is known"
                        : "Lr from the stress averaged over the crack");

        // On a map the rest of the section is assessed at its own nodes.
        if (!inputs.isMap() && crack.hasPartialProfile()) {
            inputs.warn(Diagnostic.caution(
                    "profile-not-spanning",
                    "The stress_profile does not span the section, so Lr knows only the stress over the crack."));
        }
        if (crack.countsWholeTensor()) {
            inputs.rule("Lr from von Mises's stress, with no credit for a stress normal to the surface");
        } else if (inputs.has(BIAXIALITY)) {
            inputs.rule("biaxial Lr");
            if (crack.isInShaft()) {
                inputs.refuse(BIAXIALITY, "it is for plates, and would lower a shaft's Lr under torque; remove it");
            }
        }
        if (crack.hasSecondaryStress()) {
            inputs.rule(rule.rule());
        }
    }

    /** Option 0's line knows nothing of hardening, so SINTAP ends it at 1 + (150 MPa/σy)^2.5. */
    private double ownCutOff(double yield, double tensile) {
        double atFlow = hardens ? (yield + tensile) / (2 * yield) : 1;
        double ratio = 150e6 / yield;
        return kind == AssessmentLine.Kind.DEFAULT ? Math.min(atFlow, 1 + ratio * ratio * Math.sqrt(ratio)) : atFlow;
    }

    @Override
    public Meter meter(LoadedCrack crack) {
        return point(crack)::utilisation;
    }

    @Override
    public IntFunction<String> cause(LoadedCrack crack) {
        AssessmentPoint point = point(crack);
        point.utilisation(crack.samples().scratch());
        return lane -> point.collapses(lane) ? "collapse" : "fracture";
    }

    AssessmentPoint point(LoadedCrack crack) {
        return new AssessmentPoint(this, crack, net);
    }

    AssessmentLine line(Samples batch, int loadCase) {
        Strength strength = strengths.get(loadCase);
        double[] yield = strength.yield().values(batch);
        double[] tensile = strength.tensile().values(batch);
        double[] cutOff = maxLr.values(batch);
        boolean own = !maxLr.isGiven() || !takesAnyCutOff;
        for (int i = 0; (own || hardens) && i < batch.size(); i++) {
            // No section carries more than the tensile strength.
            cutOff[i] = Math.min(cutOff[i], own ? ownCutOff(yield[i], tensile[i]) : tensile[i] / yield[i]);
        }
        return new AssessmentLine(
                kind, batch, cutOff, yield, tensile, strength.modulus().values(batch));
    }

    /** Lr for a unit reference stress: √(λ² − λ + 1) over the limit stress (Beretta et al. 2015, eqs. 7 and 8). */
    double[] lrPerStress(Samples batch, int loadCase) {
        Strength strength = strengths.get(loadCase);
        double[] result = strength.yield().values(batch);
        double[] upper = byFlowStress ? strength.tensile().values(batch) : result;
        double[] lambda = biaxialities.get(loadCase).read(batch);
        for (int i = 0; i < batch.size(); i++) {
            result[i] = 2 * Math.sqrt(lambda[i] * lambda[i] - lambda[i] + 1) / (result[i] + upper[i]);
        }
        return result;
    }

    List<LoadCase> loadCases() {
        return loadCases;
    }

    Strength strength(int loadCase) {
        return strengths.get(loadCase);
    }

    SecondaryRule rule() {
        return rule;
    }

    boolean isNet() {
        return net;
    }
}
