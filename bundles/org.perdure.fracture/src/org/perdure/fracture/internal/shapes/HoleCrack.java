package org.perdure.fracture.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.fracture.internal.section.CrackForm;

/**
 * One crack at a round hole midway across a plate. The stress is that far from the hole, on the whole section. Each
 * kind is a shape of its own.
 */
public abstract class HoleCrack implements CrackShape {
    private final CrackForm form;

    /** Through the plate. Its depth is radial. */
    public static final class Through extends HoleCrack {
        public Through() {
            super(CrackForm.EDGE);
        }
    }

    /** At the hole's edge. Its depth runs along the bore, and its length is radial. */
    public static final class Corner extends HoleCrack {
        public Corner() {
            super(CrackForm.CORNER);
        }
    }

    /** Midway along the bore. Its depth is radial. */
    public static final class Surface extends HoleCrack {
        public Surface() {
            super(CrackForm.SURFACE);
        }
    }

    HoleCrack(CrackForm form) {
        this.form = form;
    }

    @Override
    public List<Input> inputs() {
        List<Input> all = new ArrayList<>(
                List.of(CrackKeys.DEPTH, CrackKeys.HOLE_DIAMETER, CrackKeys.THICKNESS, CrackKeys.WIDTH));
        if (form.isElliptical()) {
            all.addAll(List.of(CrackKeys.HALF_LENGTH, Sections.FAILS_AT_BREAK_THROUGH));
            all.addAll(Ellipse.INPUTS);
        }
        return all;
    }

    @Override
    public Geometry prepare(Inputs inputs) {
        inputs.rule(
                "one crack at a hole, by influence coefficients under Kirsch's stress; a residual stress is that at the crack");
        if (inputs.isMap()) {
            inputs.refuse(CrackKeys.HOLE_DIAMETER, "the results hold the hole's stress already; choose the shape auto");
        }
        LinearSum radius = LinearSum.of(0).plus(0.5, inputs.column(CrackKeys.HOLE_DIAMETER));
        LinearSum ligament = LinearSum.of(Double.POSITIVE_INFINITY);
        if (inputs.has(CrackKeys.WIDTH)) {
            ligament = LinearSum.of(0).plus(0.5, inputs.column(CrackKeys.WIDTH)).minus(radius);
        } else {
            inputs.rule("endless width");
        }
        if (ligament.nominal() <= 0) {
            inputs.refuse(CrackKeys.HOLE_DIAMETER, "it must be below the width");
        }
        LinearSum bore = form.isElliptical()
                ? LinearSum.of(inputs.column(CrackKeys.THICKNESS))
                : LinearSum.of(inputs, CrackKeys.THICKNESS, Double.POSITIVE_INFINITY);
        return SectionCrack.first(
                inputs,
                Sections.beside(Sections.Kind.HOLE, radius, new Plate(ligament, bore), form),
                Indications.alone(inputs, form));
    }
}
