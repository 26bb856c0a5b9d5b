package org.perdure.fracture.internal.section;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds stress intensities from the influence coefficients and the stress at their sample points. */
public final class Influence implements CrackIntensities {
    /** The buried crack's points when its two axes are exchanged. */
    private static final int[] EXCHANGED = {1, 0, 3, 2, 4, 6, 5, 7};
    /** Of the change in K from a corner crack's end to its middle, the share that lies within 10°. */
    private static final float INSIDE = 0.25f;
    /** A straight front is assessed on so many lines: along both faces, and midway. */
    private static final int LINES = 3;
    /** Four points of Gauss's rule with the weight √(1 − x²) give the mean over an ellipse, with two across each. */
    private static final double[] CHORDS = {-0.809_017, -0.309_017, 0.309_017, 0.809_017};

    private static final double[] CHORD_SHARES = {0.138_197, 0.361_803, 0.361_803, 0.138_197};
    /** Beyond its table, a slender crack that is shallower than this share of its section has the table's last K. */
    private static final double SHALLOW = 0.25;

    private final Section section;
    private final CrackForm form;
    private final StressPatterns.Reader reader;
    private final int patterns;
    private final InfluenceTable table;

    Influence(Section section, CrackForm form, StressPatterns stresses) {
        this.section = section;
        this.form = form;
        reader = stresses.in(section, form);
        patterns = stresses.count();
        table = tableOf(form);
    }

    private static InfluenceTable tableOf(CrackForm form) {
        return InfluenceTable.named(
                switch (form) {
                    case BURIED -> "buried";
                    case SURFACE, SIDE_SURFACE -> "surface";
                    case CORNER -> "corner";
                    case THROUGH, SIDE_THROUGH -> "through";
                    case SIDE_EDGE, EDGE -> "edge";
                });
    }

    /** Whether a crack is more slender than the tables' cracks, and so deep that this matters. */
    public static boolean isTooSlender(Section section, CrackForm form, double sizeX, double sizeY) {
        int shorter = sizeX < sizeY ? 0 : 1;
        double aspect = -Math.abs(Math.log(sizeX / sizeY) / Math.log(2));
        return form.isElliptical()
                && aspect < tableOf(form).within(0, aspect)
                && Math.min(sizeX, sizeY) > SHALLOW * section.axis(shorter).limit(form.reach(shorter));
    }

    /** How many values a size has. */
    int width() {
        return (form.points(false) + 1) * patterns;
    }

    double limit(int axis) {
        return section.axis(axis).limit(form.reach(axis));
    }

    CrackForm form() {
        return form;
    }

    @Override
    public void at(double sizeX, double sizeY, int wanted, float[] result) {
        Arrays.fill(result, 0, width(), 0);
        double[] sizes = {sizeX, sizeY};
        if (form.isElliptical()) {
            ofEllipse(sizes, result);
        } else {
            ofStraightFront(sizes, result);
        }
    }

    private void ofEllipse(double[] sizes, float[] result) {
        int first = firstAxis(sizes);
        double ratio = sizes[first] / sizes[1 - first];
        double aspect = table.within(0, Math.log(ratio) / Math.log(2));
        double near = nearness(first, sizes);
        double beside = nearness(1 - first, sizes);
        double[] coordinates = switch (form) {
            case BURIED -> new double[] {aspect, near, beside, centred(first), centred(1 - first)};
            case CORNER -> new double[] {aspect, near, beside, curvature(3, first, sizes)};
            default -> new double[] {aspect, near, beside, centred(1 - first), curvature(4, first, sizes)};
        };
        double shapeFactor = InfluenceTable.shapeFactor(Math.min(ratio, 1 / ratio));
        double scale = Math.sqrt(Math.PI * Math.min(sizes[0], sizes[1]) / shapeFactor)
                / CrackIntensities.scale(sizes[0], sizes[1]);
        double[] factors = table.factors(coordinates);
        float[] weights = patterns == 1 ? null : table.weights(coordinates);
        boolean exchanged = form != CrackForm.SIDE_SURFACE && first != form.depthAxis(section);
        int[] rows = new int[factors.length];
        for (int point = 0; point < factors.length; point++) {
            rows[point] = exchanged && (form == CrackForm.BURIED || point < 2) ? EXCHANGED[point] : point;
            factors[point] *= scale;
        }
        double[] alongX = first == 0 ? table.xs() : table.ys();
        double[] alongY = first == 0 ? table.ys() : table.xs();
        weigh(sizes, k -> place(0, alongX[k], sizes), k -> place(1, alongY[k], sizes), factors, weights, rows, result);
        if (form == CrackForm.CORNER) {
            addPointsInside(result);
        }
        addMean(sizes, result);
    }

    /**
     * K rises in a thin layer at a free surface, where the front lags behind. So a corner crack, whose ends both lie
     * in one, grows by K at about 10° from them, as in the USAF's Damage Tolerant Design Handbook. These two points go
     * before the table's three.
     */
    private void addPointsInside(float[] result) {
        System.arraycopy(result, 0, result, 2 * patterns, 3 * patterns);
        for (int k = 0; k < 2 * patterns; k++) {
            result[k] += INSIDE * (result[4 * patterns + k % patterns] - result[k]);
        }
    }

    /** The axis that the table calls x: a buried crack's shorter one, or that from the open face or the hole. */
    private int firstAxis(double[] sizes) {
        return switch (form) {
            case BURIED -> sizes[0] <= sizes[1] ? 0 : 1;
            case CORNER ->
                Double.isInfinite(section.axis(0).hole())
                                && Double.isFinite(section.axis(1).hole())
                        ? 1
                        : 0;
            default -> form.depthAxis(section);
        };
    }

    /** Each line has the stress along it as if that held for the whole front, which errs on the safe side. */
    private void ofStraightFront(double[] sizes, float[] result) {
        int axis = form.depthAxis(section);
        Section.Axis across = section.axis(1 - axis);
        double[] coordinates = {
            nearness(axis, sizes), form.reach(axis) == CrackForm.Reach.OPEN ? curvature(1, axis, sizes) : centred(axis)
        };
        // Folias's factor for the bulging of a tube's wall.
        double bulging = Double.isFinite(across.tube())
                ? 1 + 1.61 * sizes[axis] * sizes[axis] / ((across.tube() + across.span() / 2) * across.span())
                : 1;
        double[] factors = table.factors(coordinates);
        Arrays.setAll(factors, tip -> factors[tip] * Math.sqrt(2 * Math.PI * bulging));
        float[] weights = patterns == 1 ? null : table.weights(coordinates);
        IntToDoubleFunction along = k -> place(axis, table.xs()[k], sizes);
        for (int line = 0; line < LINES; line++) {
            double level = place(1 - axis, line - 1, sizes);
            int firstRow = line * factors.length;
            int[] rows = IntStream.range(firstRow, firstRow + factors.length).toArray();
            weigh(
                    sizes,
                    axis == 0 ? along : k -> level,
                    axis == 0 ? k -> level : along,
                    factors,
                    weights,
                    rows,
                    result);
        }
        addMean(sizes, result);
    }

    /** The weights are null under a uniform stress. The rows are the table's points in the result. */
    private void weigh(
            double[] sizes,
            IntToDoubleFunction xs,
            IntToDoubleFunction ys,
            double[] factors,
            float[] weights,
            int[] rows,
            float[] result) {
        int count = table.xs().length;

        double[][] stresses = new double[weights == null ? 0 : count][patterns];
        for (int k = 0; k < stresses.length; k++) {
            read(xs.applyAsDouble(k), ys.applyAsDouble(k), sizes, stresses[k]);
        }
        for (int point = 0; weights != null && point < rows.length; point++) {
            for (int pattern = 1; pattern < patterns; pattern++) {
                double mean = 0;
                for (int k = 0; k < count; k++) {
                    mean += weights[point * count + k] * stresses[k][pattern];
                }
                result[rows[point] * patterns + pattern] = (float) (factors[point] * mean);
            }
        }
        for (int point = 0; point < rows.length; point++) {
            result[rows[point] * patterns] = (float) factors[point];
        }
    }

    private void addMean(double[] sizes, float[] result) {

        double[] stresses = new double[patterns];
        int start = width() - patterns;
        for (int k = 0; patterns > 1 && k < 2 * CHORDS.length; k++) {
            double chord = CHORDS[k / 2];
            double side = (k % 2 - 0.5) * 2 * Math.sqrt((1 - chord * chord) / 3);
            read(place(0, folded(0, chord), sizes), place(1, folded(1, side), sizes), sizes, stresses);
            for (int pattern = 1; pattern < patterns; pattern++) {
                result[start + pattern] += (float) (CHORD_SHARES[k / 2] / 2 * stresses[pattern]);
            }
        }
        result[start] = 1;
    }

    private void read(double x, double y, double[] sizes, double[] stresses) {
        Section.Axis axis = section.axis(0);
        reader.at(x, y, CrackIntensities.origin(axis, form), CrackIntensities.length(axis, form, sizes[0]), stresses);
    }

    private double folded(int axis, double share) {
        return form.reach(axis) == CrackForm.Reach.OPEN ? Math.abs(share) : share;
    }

    /** The coordinate at a share of the crack's size. Where it is across the section, the shares ±1 are the two faces. */
    private double place(int number, double share, double[] sizes) {
        Section.Axis axis = section.axis(number);
        CrackForm.Reach reach = form.reach(number);
        return reach == CrackForm.Reach.ACROSS && Double.isFinite(axis.span())
                ? axis.face() + (share + 1) / 2 * axis.span()
                : axis.origin(reach) + share * Math.min(sizes[number], axis.limit(reach));
    }

    private double nearness(int axis, double[] sizes) {
        return InfluenceTable.nearness(sizes[axis] / limit(axis));
    }

    private double centred(int number) {
        Section.Axis axis = section.axis(number);
        return Double.isFinite(axis.span()) ? Math.min(2 * axis.distance() / axis.span(), 1) : 0;
    }

    /** A crack that is larger beside its hole than the table's gets no further credit. */
    private double curvature(int ofTable, int axis, double[] sizes) {
        return table.within(
                ofTable,
                Math.sqrt(sizes[axis] / (sizes[axis] + section.axis(axis).hole())));
    }
}
