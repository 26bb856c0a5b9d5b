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
 * @param shearLines tf, b, gf and c of the same equation in shear
 * @param normalSensitivity Fatemi and Socie's k
 */
record StrainMaterial(
        Column modulus,
        List<Column> lines,
        Column reductionOfArea,
        List<Column> cyclic,
        Column tensileStrength,
        Column yieldStrength,
        LinearSum scatter,
        LinearSum poisson,
        List<Column> shearLines,
        Column normalSensitivity) {

    private static final double USUAL_POISSON = 0.3;

    static StrainMaterial read(Inputs scope, StrainMethod method) {
        boolean slopes = method.curve() == StrainMethod.Curve.UNIVERSAL_SLOPES;
        boolean table = method.curve() == StrainMethod.Curve.TABLE;
        boolean cyclic = method.fromStress()
                && (table || scope.has(StrainInputs.CYCLIC_STRENGTH) || scope.has(StrainInputs.HARDENING));
        boolean inShear = method.multiaxial() == StrainMethod.Multiaxial.FATEMI_SOCIE;
        boolean hasShearLines = inShear && StrainInputs.SHEAR_LINES.stream().anyMatch(scope::has);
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
                method.weldStress().isPresent() || inShear ? scope.column(CommonInputs.YIELD_STRENGTH) : null,
                LinearSum.of(scope, StrainInputs.SCATTER, 1),
                inShear || method.multiaxial() == StrainMethod.Multiaxial.SWT
                        ? LinearSum.of(scope, CommonInputs.POISSON_RATIO, USUAL_POISSON)
                        : LinearSum.of(USUAL_POISSON),
                hasShearLines
                        ? StrainInputs.SHEAR_LINES.stream().map(scope::column).toList()
                        : List.of(),
                inShear ? scope.column(StrainInputs.NORMAL_SENSITIVITY) : null);
        if (inShear && !hasShearLines) {
            scope.rule(
                    "a curve in shear derived from the one in tension by von Mises's rule, since no shear_strain_life is given");
        }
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
