package org.perdure.mechanism.sintap.internal;

import org.perdure.api.CommonInputs;
import org.perdure.api.Declaration;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.Mechanism;
import org.perdure.fracture.growth.Crack;
import org.perdure.fracture.growth.CrackOutputs;
import org.perdure.loads.history.LoadReport;

/** Fracture and plastic collapse together, on a failure assessment diagram. */
public final class Sintap implements Mechanism {
    private static final Declaration DECLARATION = Declaration.of(
                    "A crack on the failure assessment diagram: fracture and plastic collapse",
                    "Kr is K over the toughness, and Lr the primary reference stress over the yield strength. The crack holds"
                            + " while Kr is below the line f(Lr) and Lr below its cut-off, in every load case: the mission's extremes,"
                            + " the overspeed and each start-up step, each at its own temperature. If the material has a"
                            + " crack_growth law, the crack grows as in lefm, and its life ends at the line. Without one, failure is a"
                            + " reserve factor below 1.")
            .reads(CommonInputs.YIELD_STRENGTH, CommonInputs.TENSILE_STRENGTH, CommonInputs.ELASTIC_MODULUS)
            .reads(Crack.inputs())
            .reads(Diagram.INPUTS)
            .gives(
                    Results.TOUGHNESS,
                    Results.LR,
                    Results.KR,
                    Results.CRITICAL_SIZE,
                    Results.COLLAPSE_SIZE,
                    CrackOutputs.GROWN_SIZE,
                    CrackOutputs.ONSET_SIZE,
                    CrackOutputs.ONSET_LIFE,
                    CrackOutputs.LIFE)
            .gives(Results.RESERVE, Results.TOUGHNESS_RESERVE, Results.SIZE_RESERVE, Results.TORQUE_CAPACITY)
            .gives(Results.SIZE_AT_TARGET, Results.LR_AT_TARGET, Results.KR_AT_TARGET, Results.RESERVE_AT_TARGET)
            .gives(
                    Results.REQUIRED_TOUGHNESS,
                    Results.REQUIRED_CHARPY,
                    Results.DUCTILE_TOUGHNESS,
                    Results.DUCTILE_CHARPY)
            .tabulates(
                    CrackOutputs.SECTION,
                    Results.LOAD_CASES,
                    CrackOutputs.HISTORY,
                    Results.LOAD_PATH,
                    Results.CRACK_PATH)
            .tabulates(LoadReport.tables())
            .limit("Failure is the start of tearing: stable tearing and the loss of constraint earn no credit.")
            .limit("The Charpy correlation and the master curve are for ferritic steels.")
            .limit(
                    "The lines and the rules for secondary stress are taken from papers and public programs, not from the procedures' own text.")
            .source("SINTAP 1999, as Gubeljak et al. 2009 and Beretta et al. 2015 apply it")
            .source("Wallin 2002 for the master curve; Orr 2008 for the strip-yield diagram");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Kernel prepare(Inputs inputs) {
        return new SintapKernel(inputs);
    }
}
