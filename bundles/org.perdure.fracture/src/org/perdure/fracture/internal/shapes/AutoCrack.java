package org.perdure.fracture.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.internal.keys.CrackKeys;

/** An elliptical crack whose centre may lie anywhere: buried where it fits, and open to each face that it reaches. */
public final class AutoCrack implements CrackShape {
    @Override
    public List<Input> inputs() {
        List<Input> all = new ArrayList<>(List.of(
                CrackKeys.DEPTH,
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
        return EmbeddedCrack.buried(inputs, CrackKeys.DEPTH);
    }
}
