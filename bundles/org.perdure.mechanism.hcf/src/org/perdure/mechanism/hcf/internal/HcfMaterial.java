package org.perdure.mechanism.hcf.internal;

import java.util.Arrays;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.damage.strain.StrainInputs;
import org.perdure.numerics.batch.BatchMath;

/** A material's columns . Those that the study does not give, or the method does not need, are null. */
record HcfMaterial(
        Column fatigueStrength,
        Column intercept,
        Column tensileStrength,
        Column yieldStrength,
        Column coefficient,
        Column exponent,
        LinearSum scatter,
        Column torsionalStrength) {
    private static final double GREATEST_RATIO = 3;

    static HcfMaterial read(
            Inputs scope, Criterion criterion, Multiaxial multiaxial, boolean hasLimit, boolean basquin) {
        boolean inTorsion = multiaxial == Multiaxial.CROSSLAND
                || multiaxial != Multiaxial.NORMAL_STRESS && scope.has(Hcf.TORSIONAL_STRENGTH);
        HcfMaterial material = new HcfMaterial(
                hasLimit || inTorsion ? scope.column(Hcf.FATIGUE_STRENGTH) : null,
                multiaxial.hasOwnMeanRule() ? null : scope.column(criterion.intercept()),
                optional(scope, CommonInputs.TENSILE_STRENGTH),
                optional(scope, CommonInputs.YIELD_STRENGTH),
                basquin ? scope.column(StrainInputs.STRENGTH_COEFFICIENT) : null,
                basquin ? scope.column(StrainInputs.STRENGTH_EXPONENT) : null,
                LinearSum.of(scope, StrainInputs.SCATTER, 1),
                inTorsion ? scope.column(Hcf.TORSIONAL_STRENGTH) : null);
        if (inTorsion) {
            double ratio = material.fatigueStrength.nominal() / material.torsionalStrength.nominal();
            if (ratio <= 1 || ratio > (multiaxial == Multiaxial.GOUGH ? GREATEST_RATIO : 2)) {
                scope.refuse(
                        Hcf.TORSIONAL_STRENGTH,
                        "it must be below the fatigue_strength, and at least "
                                + (multiaxial == Multiaxial.GOUGH ? "a third" : "half") + " of it");
            }
        } else if (multiaxial != Multiaxial.NORMAL_STRESS) {
            scope.rule(
                    "the fatigue strength in torsion is that in tension over the root of 3, since no torsional_fatigue_strength is given");
        }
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

    /** Writes the fatigue strength in tension over that in torsion. */
    void strengthRatio(Batch hot, double[] result) {
        if (torsionalStrength == null) {
            Arrays.fill(result, 0, hot.size(), Math.sqrt(3));
        } else {
            BatchMath.scale(1, hot.values(fatigueStrength), result, hot.size());
            BatchMath.divide(result, hot.values(torsionalStrength), hot.size());
        }
    }
}
