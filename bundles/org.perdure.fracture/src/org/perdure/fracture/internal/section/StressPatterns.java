package org.perdure.fracture.internal.section;

import java.util.List;
import org.perdure.api.CrackPlane;
import org.perdure.fracture.Term;

/**
 * The stresses over a crack of which all its loads are sums, in this order: the powers of the depth x from the zeroth
 * on, the remote stress at a hole, the fields of the results less their values at the place, and bending.
 *
 * @param name the same for equal patterns
 */
public record StressPatterns(int powers, boolean isRemote, List<CrackPlane.Field> fields, boolean bends, String name) {
    public static final StressPatterns UNIFORM = of(1, false, List.of(), false);

    /** By how much the concentration is higher midway through a thick plate than in plane stress. */
    private static final double MID_PLANE = 1.045;

    public static StressPatterns of(int powers, boolean isRemote, List<CrackPlane.Field> fields, boolean bends) {
        return new StressPatterns(
                powers,
                isRemote,
                fields,
                bends,
                List.of(
                                powers,
                                isRemote,
                                fields.stream().map(CrackPlane.Field::name).toList(),
                                bends)
                        .toString());
    }

    public int count() {
        return firstField() + fields.size() + (bends ? 1 : 0);
    }

    public int firstField() {
        return powers + (isRemote ? 1 : 0);
    }

    public int placeOf(Term term) {
        return term == Term.BENDING ? count() - 1 : term == Term.REMOTE ? powers : term.ordinal();
    }

    public Reader in(Section section, CrackForm form) {
        return new Reader(section, form);
    }

    /** Reads all patterns in one section. */
    public final class Reader {
        private final Section.Axis across;
        private final CrackPlane.Stresses results;
        private final double concentration;

        /** A crack through the plate meets the mean of the stress along a hole's bore. */
        private Reader(Section section, CrackForm form) {
            across = section.axis(0);
            results = fields.isEmpty() ? null : section.plane().stresses(fields);
            concentration = form.isElliptical() ? MID_PLANE : 1;
        }

        /** The powers are those of the depth below an origin, over a length. */
        public void at(double x, double y, double origin, double length, double[] result) {
            double depth = x - across.face();
            if (results != null) {
                results.rises(x, y, result);
                System.arraycopy(result, 0, result, firstField(), fields.size());
            }
            result[0] = 1;
            for (int power = 1; power < powers; power++) {
                result[power] = result[power - 1] * (depth - origin) / length;
            }
            if (isRemote) {
                result[powers] = 1 + concentration * (besideHole(depth) - 1);
            }
            if (bends) {
                result[count() - 1] = 1 - 2 * depth / across.span();
            }
        }

        /**
         * Kirsch's stress, raised to carry a strip's whole load. A linear part with no force then gives Heywood's
         * factor (2 + (1 − f)³)/(1 − f) at the bore, where f is the hole's share of the width.
         */
        private double besideHole(double depth) {
            double square = Math.pow(across.hole() / (across.hole() + depth), 2);
            double share = across.hole() / (across.hole() + across.span());
            double raised = 1 / (1 - share * share * (1 + share * share) / 2);
            double atBore = (2 + Math.pow(1 - share, 3)) / (1 - share);
            return raised * (1 + square * (0.5 + 1.5 * square))
                    + (atBore - 3 * raised) * (1 - 2 * depth / across.span());
        }
    }
}
