package org.perdure.damage.strain;

import java.util.List;
import java.util.stream.Stream;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;

/**
 * A material's columns at one temperature. A list is empty, and a column null, where the method does not need it.
 *
 * @param lines sf, b, ef and c of the strain-life equation
 * @param cyclic K and n of the cyclic curve
 */
record StrainMaterial(
        Column modulus,
        List<Column> lines,
        Column reductionOfArea,
        List<Column> cyclic,
        Column tensileStrength,
        Column yieldStrength,
        LinearSum scatter) {
    static StrainMaterial read(Inputs scope, StrainMethod method) {
        boolean slopes = method.curve() == StrainMethod.Curve.UNIVERSAL_SLOPES;
        boolean table = method.curve() == StrainMethod.Curve.TABLE;
        boolean cyclic = method.fromStress()
                && (table || scope.has(StrainInputs.CYCLIC_STRENGTH) || scope.has(StrainInputs.HARDENING));
        StrainMaterial material = new StrainMaterial(
                table && !method.fromStress() ? null : scope.column(CommonInputs.ELASTIC_MODULUS),
                slopes || table
                        ? List.of()
                        : Stream.of(
                                        StrainInputs.STRENGTH_COEFFICIENT,
                                        StrainInputs.STRENGTH_EXPONENT,
                                        StrainInputs.DUCTILITY_COEFFICIENT,
                                        StrainInputs.DUCTILITY_EXPONENT)
                                .map(scope::column)
                                .toList(),
                slopes ? scope.column(StrainInputs.REDUCTION_OF_AREA) : null,
                cyclic
                        ? List.of(scope.column(StrainInputs.CYCLIC_STRENGTH), scope.column(StrainInputs.HARDENING))
                        : List.of(),
                slopes || method.fromStress() && scope.has(CommonInputs.TENSILE_STRENGTH)
                        ? scope.column(CommonInputs.TENSILE_STRENGTH)
                        : null,
                method.weldStress().isPresent() ? scope.column(CommonInputs.YIELD_STRENGTH) : null,
                LinearSum.of(scope, StrainInputs.SCATTER, 1));
        if (!material.lines.isEmpty()
                && material.lines.get(1).nominal() <= material.lines.get(3).nominal()) {
            scope.refuse(
                    StrainInputs.STRENGTH_EXPONENT,
                    "it must be nearer to zero than the ductility_exponent; are they swapped?");
        }
        if (method.fromStress() && !cyclic) {
            scope.rule("a cyclic curve derived from the strain-life lines, since none is given");
        }
        return material;
    }
}
