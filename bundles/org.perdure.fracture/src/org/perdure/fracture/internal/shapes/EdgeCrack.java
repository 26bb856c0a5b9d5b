package org.perdure.fracture.internal.shapes;

import java.util.List;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.fracture.internal.keys.ToughnessKeys;
import org.perdure.fracture.internal.section.CrackForm;

/** A straight crack from one edge of a strip that is free to bend. */
public final class EdgeCrack implements CrackShape {
    @Override
    public List<Input> inputs() {
        return List.of(CrackKeys.DEPTH, CrackKeys.WIDTH, CrackKeys.THICKNESS);
    }

    @Override
    public Geometry prepare(Inputs inputs) {
        Input across = CrackKeys.spanOfEdgeCrack(inputs);
        // A crack across the thickness runs along a width that is not given.
        boolean hasFront = across == CrackKeys.WIDTH && ToughnessKeys.needsThickness(inputs);
        Plate strip = new Plate(
                LinearSum.of(inputs.column(across)),
                hasFront ? LinearSum.of(inputs.column(CrackKeys.THICKNESS)) : LinearSum.of(Double.POSITIVE_INFINITY));
        Sections section = Sections.read(inputs, strip, CrackForm.EDGE, true);
        inputs.rule(
                "edge crack" + (section.kind() == Sections.Kind.PLATE ? " by Tada" : "") + ", across the " + across);
        return SectionCrack.first(inputs, section, Indications.alone(inputs, CrackForm.EDGE));
    }
}
