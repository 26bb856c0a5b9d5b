package org.perdure.fracture.internal.shapes;

import java.util.Arrays;
import org.perdure.api.Batch;
import org.perdure.fracture.Term;
import org.perdure.fracture.Yielding;
import org.perdure.fracture.internal.section.CrackForm;
import org.perdure.fracture.internal.section.CrackIntensities;
import org.perdure.fracture.internal.section.Section;

/**
 * The reference stress of a crack in a rectangle (BS 7910, annex P). With the lost share α, an open ellipse has Pm/(1
 * − α). A buried one and a straight front, with the ligament p to the nearer face, have Pm·(α + √(α² + D))/D, where D
 * = (1 − α)² + 4pα/t.
 */
record SectionYielding(SectionCrack crack) implements Yielding {
    @Override
    public boolean isPlate() {
        return true;
    }

    @Override
    public void reference(Batch batch, Term term, double[] depth, double[] length, boolean net, double[] result) {
        CrackForm form = crack.form();
        boolean countsLoss = net || !form.isElliptical();
        if (!countsLoss && term == Term.TENSION) {
            Arrays.fill(result, 0, batch.size(), 1);
            return;
        }
        Section[] sections = crack.sections(batch);
        for (int i = 0; i < batch.size(); i++) {
            Section section = sections[i];
            double sizeX = form.depthAxis(section) == 0 ? depth[i] : length[i];
            double to = CrackIntensities.reach(section.axis(0), form, sizeX);
            double from = form.reach(0) == CrackForm.Reach.INSIDE ? to - 2 * sizeX : 0;
            if (term == Term.REMOTE) {
                result[i] = besideHole(section, net ? SectionFront.area(section, form, depth[i], length[i]) : 0);
            } else if (countsLoss) {
                result[i] = ofLigament(term, form, section, depth[i], length[i]) * meanOver(term, from, to);
            } else {
                result[i] =
                        term == Term.BENDING ? 1 - (from + to) / section.axis(0).span() : meanOver(term, from, to);
            }
        }
    }

    /** The net section's stress in a plate with a hole. */
    private static double besideHole(Section section, double area) {
        double width = 2 * (section.axis(0).span() + section.axis(0).hole());
        double thickness = section.axis(1).span();
        return 1
                / Plate.left(
                        (2 * section.axis(0).hole() + (Double.isFinite(thickness) ? area / thickness : area)) / width);
    }

    /** A plastic hinge carries 1.5 times the moment of first yield, times D. */
    private static double ofLigament(Term term, CrackForm form, Section section, double depth, double length) {
        int axis = form.depthAxis(section);
        double wall = section.axis(axis).span();
        boolean inside = form.reach(axis) == CrackForm.Reach.INSIDE;
        double breadth = section.axis(1 - axis).span() * (form == CrackForm.CORNER ? 2 : 1);
        double along = form.isElliptical() ? Math.max(length / (length + wall), 2 * length / breadth) : 1;
        double lost = 1 - Plate.left((inside ? 2 : 1) * depth / wall * along);
        double eccentric = inside || !form.isElliptical() ? lost : 0;
        double ligament = inside && lost > 0 ? Math.max(section.axis(axis).distance() - depth, 0) / wall : 0;
        double d = (1 - lost) * (1 - lost) + 4 * ligament * eccentric;
        return term == Term.BENDING ? 2 / (3 * d) : (eccentric + Math.sqrt(eccentric * eccentric + d)) / d;
    }

    private static double meanOver(Term term, double from, double to) {
        return switch (term) {
            case LINEAR -> (from + to) / 2;
            case QUADRATIC -> (from * from + from * to + to * to) / 3;
            case CUBIC -> (from + to) * (from * from + to * to) / 4;
            default -> 1;
        };
    }
}
