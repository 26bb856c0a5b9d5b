package org.perdure.fracture.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.fracture.internal.section.CrackForm;

/** A semi-elliptical surface crack. */
public final class SurfaceCrack implements CrackShape {
    @Override
    public List<Input> inputs() {
        List<Input> all = new ArrayList<>(List.of(
                CrackKeys.DEPTH,
                CrackKeys.HALF_LENGTH,
                CrackKeys.THICKNESS,
                CrackKeys.WIDTH,
                Sections.FAILS_AT_BREAK_THROUGH));
        all.addAll(Ellipse.INPUTS);
        all.addAll(Indications.INPUTS);
        return all;
    }

    @Override
    public Geometry prepare(Inputs inputs) {

        Sections section = Sections.read(inputs, Plate.read(inputs), CrackForm.SURFACE, true);
        if (section.kind() == Sections.Kind.PLATE) {
            inputs.rule("surface crack by Newman and Raju");
        }
        return SectionCrack.first(inputs, section, Indications.atSurface(inputs));
    }
}
