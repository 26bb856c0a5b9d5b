package org.perdure.fracture.internal.shapes;

import org.perdure.fracture.internal.section.CrackForm;
import org.perdure.fracture.internal.section.Section;

/** A crack's front as a line in its section. */
final class FrontCurve {
    private static final int STEPS = 64;
    /** In sizes: how far a straight front is drawn in an endless section. */
    private static final double ENDLESS = 2;

    private FrontCurve() {}

    static double[][] of(Section section, CrackForm form, double[] sizes) {
        return form.isElliptical() ? ellipse(section, form, sizes) : straight(section, form, sizes);
    }

    private static double[][] ellipse(Section section, CrackForm form, double[] sizes) {
        double from = form.reach(1) == CrackForm.Reach.OPEN ? 0 : -Math.PI / 2;
        double sweep = Math.PI * (form == CrackForm.BURIED ? 2 : form == CrackForm.CORNER ? 0.5 : 1);
        double[][] curve = new double[2][STEPS + 1];
        for (int k = 0; k <= STEPS; k++) {
            curve[0][k] = section.axis(0).origin(form.reach(0)) + sizes[0] * Math.cos(from + sweep * k / STEPS);
            curve[1][k] = section.axis(1).origin(form.reach(1)) + sizes[1] * Math.sin(from + sweep * k / STEPS);
        }
        return curve;
    }

    private static double[][] straight(Section section, CrackForm form, double[] sizes) {
        int axis = form.depthAxis(section);
        Section.Axis across = section.axis(1 - axis);
        double from = Double.isFinite(across.span()) ? across.face() : -ENDLESS * sizes[axis];
        double to = Double.isFinite(across.span()) ? across.face() + across.span() : ENDLESS * sizes[axis];
        double origin = section.axis(axis).origin(form.reach(axis));
        double behind = form.reach(axis) == CrackForm.Reach.INSIDE ? origin - sizes[axis] : Double.NaN;
        double[][] curve = new double[2][];
        curve[axis] = new double[] {origin + sizes[axis], origin + sizes[axis], Double.NaN, behind, behind};
        curve[1 - axis] = new double[] {from, to, Double.NaN, from, to};
        return curve;
    }
}
