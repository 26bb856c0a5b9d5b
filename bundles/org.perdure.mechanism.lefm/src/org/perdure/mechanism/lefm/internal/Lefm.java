package org.perdure.mechanism.lefm.internal;

import java.util.List;
import org.perdure.api.CommonInputs;
import org.perdure.api.Declaration;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.Mechanism;
import org.perdure.api.Output;
import org.perdure.fracture.growth.Crack;
import org.perdure.fracture.growth.CrackOutputs;
import org.perdure.fracture.growth.ParisIntegral;
import org.perdure.loads.history.LoadReport;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.units.Measure;

/** Fatigue crack growth to fracture, by linear elastic fracture mechanics. */
public final class Lefm implements Mechanism {

    static final Output CRITICAL_SIZE =
            Output.of("critical_size", Measure.LENGTH, "size at which K reaches the toughness, or the section ends");

    private static final Declaration DECLARATION = Declaration.of(
                    "Fatigue crack growth to fracture",
                    "The defect's shape gives K, and the growth law the growth in each cycle of the mission. Their sum is"
                            + " integrated over the crack's size, until K reaches the toughness in any load case, the section"
                            + " ends, or the crack has its final_size. A crack at or above the toughness has no life;"
                            + " otherwise one below the threshold never grows. With no mission, each cycle goes from zero to full load.")
            .reads(Crack.inputs())
            .gives(
                    CrackOutputs.STRESS_INTENSITY,
                    CRITICAL_SIZE,
                    CrackOutputs.GROWN_SIZE,
                    CrackOutputs.ONSET_SIZE,
                    CrackOutputs.ONSET_LIFE,
                    CrackOutputs.LIFE)
            .tabulates(CrackOutputs.SECTION, CrackOutputs.HISTORY)
            .tabulates(LoadReport.tables())
            .limit(
                    "A given geometry_factor stays constant as the crack grows to the wall: set final_size to the size up to which that holds.")
            .limit(
                    "Yielding must be small in scale. Where yield_strength is given, a stress above 80 % of it makes the result invalid; use sintap then. A primary stress at the tensile strength is a failure.")
            .limit("The order of the cycles plays no part: an overload earns no retardation.")
            .source("Singh et al. 2004, with the exponent of the integral corrected from (2-m)/m to (2-m)/2")
            .source(
                    "Newman and Raju 1981, 1984; Forman and Shivakumar 1986; Beretta et al. 2015; Gubeljak et al. 2009");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Kernel prepare(Inputs inputs) {
        Kernel kernel = ParisIntegral.read(DECLARATION, inputs)
                .<Kernel>map(integral ->
                        new ClosedFormKernel(integral, inputs.column(CommonInputs.STRESS), Strength.read(inputs)))
                .orElseGet(() -> new GrowthKernel(inputs));
        checkStrengths(inputs);
        return kernel;
    }

    private static void checkStrengths(Inputs inputs) {
        if (!inputs.has(CommonInputs.YIELD_STRENGTH)) {
            inputs.rule("no yield strength given, so yielding is taken to be small in scale");
        }
        for (Input each : List.of(LoadInputs.BIAXIALITY, LoadInputs.STEP_BIAXIALITY)) {
            inputs.disregard(
                    each, "a stress along the crack does not change K, and counts only in the check of yielding");
        }
    }
}
