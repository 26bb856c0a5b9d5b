package org.perdure.mechanism.hcf.internal;

import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.damage.strain.StrainInputs;

/** A material's columns at one temperature. Those that the study does not give, or the method does not need, are null. */
record HcfMaterial(
        Column fatigueStrength,
        Column intercept,
        Column tensileStrength,
        Column yieldStrength,
        Column coefficient,
        Column exponent,
        LinearSum scatter) {
    static HcfMaterial read(Inputs scope, Criterion criterion, boolean hasLimit, boolean basquin) {
        HcfMaterial material = new HcfMaterial(
                hasLimit ? scope.column(Hcf.FATIGUE_STRENGTH) : null,
                scope.column(criterion.intercept()),
                optional(scope, CommonInputs.TENSILE_STRENGTH),
                optional(scope, CommonInputs.YIELD_STRENGTH),
                basquin ? scope.column(StrainInputs.STRENGTH_COEFFICIENT) : null,
                basquin ? scope.column(StrainInputs.STRENGTH_EXPONENT) : null,
                LinearSum.of(scope, StrainInputs.SCATTER, 1));
        if (hasLimit
                && material.tensileStrength != null
                && material.fatigueStrength.nominal() >= material.tensileStrength.nominal()) {
            scope.refuse(Hcf.FATIGUE_STRENGTH, "it must be below the tensile_strength");
        }
        return material;
    }

    private static Column optional(Inputs scope, Input input) {
        return scope.has(input) ? scope.column(input) : null;
    }
}
