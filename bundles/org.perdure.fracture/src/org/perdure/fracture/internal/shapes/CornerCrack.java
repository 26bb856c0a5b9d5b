package org.perdure.fracture.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.fracture.internal.section.CrackForm;

/** A quarter-elliptical crack in a corner. */
public final class CornerCrack implements CrackShape {
    @Override
    public List<Input> inputs() {
        List<Input> all = new ArrayList<>(List.of(
                CrackKeys.DEPTH,
                CrackKeys.HALF_LENGTH,
                CrackKeys.THICKNESS,
                CrackKeys.WIDTH,
                Sections.FAILS_AT_BREAK_THROUGH));
        all.addAll(Ellipse.INPUTS);
        return all;
    }

    @Override
    public Geometry prepare(Inputs inputs) {

        inputs.rule("corner crack by influence coefficients");
        return SectionCrack.first(
                inputs,
                Sections.read(inputs, Plate.read(inputs), CrackForm.CORNER, true),
                Indications.alone(inputs, CrackForm.CORNER));
    }
}
