package org.perdure.fracture.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.fracture.internal.section.CrackForm;

/** An elliptical crack below a surface. */
public final class EmbeddedCrack implements CrackShape {
    @Override
    public List<Input> inputs() {
        List<Input> all = new ArrayList<>(List.of(
                Indications.HALF_HEIGHT,
                Indications.DISTANCE,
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

        return buried(inputs, Indications.HALF_HEIGHT);
    }

    /** The height is the key of the size a. */
    static Geometry buried(Inputs inputs, Input height) {
        Plate plate = Plate.read(inputs);
        Indications indications = Indications.buried(inputs, height, plate.thickness());
        Sections section = Sections.read(inputs, plate, CrackForm.BURIED, indications.isSteady());
        inputs.rule("a buried crack's size is its half height, and an open one's its depth");
        if (section.kind() == Sections.Kind.PLATE) {
            inputs.rule(
                    "buried crack by influence coefficients, and after break-out a surface crack by Newman and Raju");
        }
        return SectionCrack.first(inputs, section, indications);
    }
}
