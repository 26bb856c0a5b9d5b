package org.perdure.mechanism.lefm.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.loads.mission.LoadInputs;

/**
 * The strengths that bound linear elastic fracture mechanics at one temperature.
 *
 * @param yield the yield strength; without one, the tensile strength bounds it
 * @param tensile null if it is not given, and on a map, whose stresses are local peaks
 * @param smallScale the share of the yield strength up to which the method holds
 */
record Strength(Column yield, Column tensile, double smallScale) {

    static final Diagnostic NEAR_YIELD = Diagnostic.invalid(
            "near-yield",
            "The stress on the cracked section passes 80 % of the yield strength, where linear elastic fracture mechanics overrates the critical size and the life; use sintap.");
    /** The share of the yield strength up to which yielding counts as small in scale. */
    private static final double SMALL_SCALE = 0.8;

    /** Empty if the material has neither strength. */
    static Optional<Strength> read(Inputs scope) {
        boolean hasTensile = scope.has(CommonInputs.TENSILE_STRENGTH) && !scope.isMap();
        return Stream.of(CommonInputs.YIELD_STRENGTH, CommonInputs.TENSILE_STRENGTH)
                .filter(scope::has)
                .findFirst()
                .map(least -> new Strength(
                        scope.column(least),
                        hasTensile ? scope.column(CommonInputs.TENSILE_STRENGTH) : null,
                        smallScale(scope)));
    }

    /** The same share for the stress across the crack: von Mises's stress is √(λ² − λ + 1) times that, and earns no credit. */
    private static double smallScale(Inputs scope) {
        double own = scope.nominal(LoadInputs.STEP_BIAXIALITY);
        double lambda = Double.isNaN(own) ? scope.nominal(LoadInputs.BIAXIALITY) : own;
        return lambda < 0 || lambda > 1 ? SMALL_SCALE / Math.sqrt(lambda * lambda - lambda + 1) : SMALL_SCALE;
    }
}
