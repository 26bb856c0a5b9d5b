package org.perdure.fracture.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import org.perdure.api.Column;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.fracture.internal.section.CrackForm;

/**
 * A semi-elliptical crack along the bore of a ring, a disc or a tube. Its depth is radial, and the stress is the hoop
 * stress.
 */
public final class BoreCrack implements CrackShape {
    @Override
    public List<Input> inputs() {
        List<Input> all = new ArrayList<>(List.of(
                CrackKeys.DEPTH,
                CrackKeys.HALF_LENGTH,
                CrackKeys.INNER_DIAMETER,
                CrackKeys.THICKNESS,
                CrackKeys.WIDTH));
        all.addAll(Ellipse.INPUTS);
        return all;
    }

    @Override
    public Geometry prepare(Inputs inputs) {

        inputs.rule("axial crack in a bore, by influence coefficients");
        Column diameter = inputs.column(CrackKeys.INNER_DIAMETER);
        if (inputs.isMap()) {
            inputs.refuse(CrackKeys.INNER_DIAMETER, "the mesh gives the bore; choose the shape auto or surface");
        } else if (diameter.nominal() <= 0) {
            inputs.refuse(CrackKeys.INNER_DIAMETER, "a crack in a bore needs the bore's diameter, above zero");
        }
        Plate wall = new Plate(
                LinearSum.of(inputs.column(CrackKeys.THICKNESS)),
                LinearSum.of(inputs, CrackKeys.WIDTH, Double.POSITIVE_INFINITY));
        return SectionCrack.first(
                inputs,
                Sections.beside(Sections.Kind.BORE, LinearSum.of(0).plus(0.5, diameter), wall, CrackForm.SURFACE),
                Indications.alone(inputs, CrackForm.SURFACE));
    }
}
