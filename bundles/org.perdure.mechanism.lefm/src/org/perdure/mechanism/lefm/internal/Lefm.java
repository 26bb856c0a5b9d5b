package org.perdure.mechanism.lefm.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Declaration;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.Mechanism;
import org.perdure.api.Output;
import org.perdure.fracture.crack.Crack;
import org.perdure.fracture.growth.Growth;
import org.perdure.fracture.growth.GrowthHistory;
import org.perdure.fracture.keys.CrackKeys;
import org.perdure.fracture.keys.ToughnessKeys;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.units.Measure;

/** Fatigue crack growth to fracture, by linear elastic fracture mechanics. */
public final class Lefm implements Mechanism {
    static final Input YIELD_STRENGTH = CommonInputs.YIELD_STRENGTH.optional();
    static final Output CRITICAL_SIZE =
            Output.of("critical_size", Measure.LENGTH, "size at which K reaches the toughness, or the section ends");
    /** The share of the yield strength up to which yielding counts as small in scale. */
    private static final double SMALL_SCALE = 0.8;

    static final Diagnostic NEAR_YIELD = Diagnostic.invalid(
            "near-yield",
            "The stress on the cracked section passes 80 % of the yield strength, where linear elastic fracture mechanics overrates the critical size and the life; use sintap.");
    /** The cause of a failure at the tensile strength. */
    static final String RUPTURE = "rupture";

    private static final Declaration DECLARATION = Declaration.of(
                    "Fatigue crack growth to fracture",
                    "The defect's shape gives K, and the growth law the growth in each cycle of the mission. Their sum is"
                            + " integrated over the crack's size, until K reaches the toughness in any load case, the section"
                            + " ends, or the crack has its final_size. A crack at or above the toughness has no life;"
                            + " otherwise one below the threshold never grows. With no mission, each cycle goes from zero to full load.")
            .reads(ToughnessKeys.MEASURED)
            .reads(Growth.inputs())
            .reads(CommonInputs.STRESS)
            .reads(Crack.inputs())
            .reads(ToughnessKeys.INPUTS)
            .gives(GrowthHistory.STRESS_INTENSITY, CRITICAL_SIZE, GrowthHistory.GROWN_SIZE, GrowthHistory.LIFE)
            .tabulates(GrowthHistory.TABLE)
            .limit(
                    "A given geometry_factor stays constant as the crack grows to the wall: set final_size to the size up to which that holds.")
            .limit(
                    "Yielding must be small in scale. Where yield_strength is given, a stress above 80 % of it makes the result invalid; use sintap then. A primary stress at the tensile strength is a failure.")
            .limit("The order of the cycles plays no part: an overload earns no retardation.")
            .source("Singh et al. 2004, with the exponent of the integral corrected from (2-m)/m to (2-m)/2")
            .source("Newman and Raju 1981, 1984; Shen and Glinka 1991; Beretta et al. 2015; Gubeljak et al. 2009");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Kernel prepare(Inputs inputs) {
        return ParisKernel.suits(DECLARATION, inputs) ? new ParisKernel(inputs) : new GrowthKernel(inputs);
    }

    /** Without one, the tensile strength bounds it. */
    static Optional<Column> yieldStrength(Inputs scope) {
        return Stream.of(YIELD_STRENGTH, CommonInputs.TENSILE_STRENGTH)
                .filter(scope::has)
                .findFirst()
                .map(scope::column);
    }

    /** Null if it is not given, and on a map, whose stresses are local peaks. */
    static Column tensileStrength(Inputs scope) {
        return scope.has(CommonInputs.TENSILE_STRENGTH) && !scope.isMap()
                ? scope.column(CommonInputs.TENSILE_STRENGTH)
                : null;
    }

    static void checkStrengths(Inputs inputs) {
        if (!inputs.has(YIELD_STRENGTH)) {
            inputs.rule("no yield strength given, so yielding is taken to be small in scale");
        }
        for (Input each : List.of(LoadInputs.BIAXIALITY, CrackKeys.STEP_BIAXIALITY)) {
            inputs.disregard(
                    each, "a stress along the crack does not change K, and counts only in the check of yielding");
        }
    }

    /** The same share for the stress across the crack: von Mises's stress is √(λ² − λ + 1) times that, and earns no credit. */
    static double smallScale(Inputs scope) {
        double own = scope.nominal(CrackKeys.STEP_BIAXIALITY);
        double lambda = Double.isNaN(own) ? scope.nominal(LoadInputs.BIAXIALITY) : own;
        return lambda < 0 || lambda > 1 ? SMALL_SCALE / Math.sqrt(lambda * lambda - lambda + 1) : SMALL_SCALE;
    }
}
