package org.perdure.fracture.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.internal.keys.CrackKeys;

/** An elliptical crack whose centre lies anywhere from the surface down: embedded where it fits, and open where it does not. */
public final class AutoCrack implements CrackShape {
    @Override
    public List<Input> inputs() {
        List<Input> all = new ArrayList<>(List.of(
                CrackKeys.DEPTH, Indications.DISTANCE, CrackKeys.HALF_LENGTH, CrackKeys.THICKNESS, CrackKeys.WIDTH));
        all.addAll(Ellipse.INPUTS);
        return all;
    }

    @Override
    public Geometry prepare(Inputs inputs) {
        inputs.rule(
                "embedded crack by Newman and Raju where it fits below the surface, and a surface crack on break-out");
        Plate plate = EmbeddedCrack.plate(inputs);
        return new EmbeddedCrack.Embedded(plate, Indications.anywhere(inputs, plate.thickness()));
    }
}
