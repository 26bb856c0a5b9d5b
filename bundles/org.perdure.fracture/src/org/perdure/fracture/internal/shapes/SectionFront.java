package org.perdure.fracture.internal.shapes;

import java.util.Optional;
import org.perdure.api.Batch;
import org.perdure.api.Diagnostic;
import org.perdure.fracture.Front;
import org.perdure.fracture.Term;
import org.perdure.fracture.internal.section.CrackForm;
import org.perdure.fracture.internal.section.CrackIntensities;
import org.perdure.fracture.internal.section.Drawable;
import org.perdure.fracture.internal.section.Influence;
import org.perdure.fracture.internal.section.Section;
import org.perdure.fracture.internal.section.StressPatterns;

/** The front of a crack in a rectangular section: where it lies, when it reaches a face or a neighbour, and what it then becomes. */
public final class SectionFront implements Front, Drawable {
    /** A ligament is thin once the crack has gone this share of the way to the face. */
    private static final double THIN = 0.5;
    /** In metres: the distance of a face that a crack starts on. */
    private static final double TOUCHING = 1e-15;

    private static final Diagnostic SLENDER = Diagnostic.invalid(
            "crack-aspect",
            "The crack is deep, and more slender than those of the influence coefficients; assess it as an edge crack.");

    private final Batch batch;
    private final int size;
    private final SectionCrack crack;
    private final CrackForm form;
    private final Section[] sections;
    /** Null if there are no neighbours. */
    private final MergingSequence[] neighbours;
    // One over the depth and the half length at which each crack reaches a face.
    private final double[] perDepth;
    private final double[] perLength;
    /** Null where the influence coefficients serve alone. */
    private final HandbookSolution handbook;

    private FrontIntensities intensities;

    SectionFront(Batch batch, SectionCrack crack) {
        this.batch = batch;
        this.crack = crack;
        size = batch.size();
        form = crack.form();
        sections = crack.sections(batch);
        neighbours = crack.indications().sequences(batch);
        handbook = crack.handbook(batch);
        perDepth = batch.scratch();
        perLength = batch.scratch();
        for (int i = 0; i < size; i++) {
            boolean same = i > 0 && sections[i] == sections[i - 1];
            perDepth[i] = same ? perDepth[i - 1] : perLimit(sections[i], form.depthAxis(sections[i]));
            perLength[i] = same ? perLength[i - 1] : perLimit(sections[i], 1 - form.depthAxis(sections[i]));
        }
    }

    private double perLimit(Section section, int axis) {
        return 1 / Math.max(section.axis(axis).limit(form.reach(axis)), TOUCHING);
    }

    /** That of the first sample, if it comes from a mesh. */
    public Optional<Section> meshSection() {
        return Optional.of(sections[0]).filter(any -> crack.isInMesh());
    }

    /** Says which stresses it will be asked about, before it is first moved. */
    public FrontIntensities carry(StressPatterns patterns) {
        intensities = new FrontIntensities(batch, form, sections, patterns, handbook);
        return intensities;
    }

    @Override
    public void start(double[] depth, double[] length) {
        if (crack.step() == 0 && crack.merges() == 0) {
            crack.indications().start(batch, depth, length);
        }
    }

    @Override
    public void moveTo(double[] depth, double[] length) {
        FrontIntensities own = intensities == null ? carry(StressPatterns.UNIFORM) : intensities;
        own.moveTo(depth, length, own.points());
    }

    @Override
    public int points(boolean uniform) {
        return intensities == null ? form.points(true) : intensities.points();
    }

    @Override
    public Drive drives(int point) {
        return intensities.drives(point);
    }

    @Override
    public void intensity(int point, Term term, double[] result) {
        intensities.under(point, term, result);
    }

    @Override
    public void extent(double[] depth, double[] length, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = Math.max(depth[i] * perDepth[i], length[i] * perLength[i]);
        }
        for (int i = 0; neighbours != null && i < size; i++) {
            result[i] = Math.max(result[i], towardsMerging(i, sizes(i, depth[i], length[i])));
        }
    }

    /** Along x and y. */
    private double[] sizes(int sample, double depth, double length) {
        return form.depthAxis(sections[sample]) == 0 ? new double[] {depth, length} : new double[] {length, depth};
    }

    private double towardsMerging(int sample, double[] sizes) {
        return form.reach(1) == CrackForm.Reach.ACROSS
                ? 0
                : neighbours[sample].progress(
                        crack.merges(),
                        form.reach(0) == CrackForm.Reach.INSIDE ? sizes[0] : Double.POSITIVE_INFINITY,
                        sizes[1]);
    }

    /** The axis along which the crack has gone farthest to a face. At a corner both count alike, and the depth goes first. */
    private int leadingAxis(int sample, double depth, double length) {
        int axis = form.depthAxis(sections[sample]);
        return Math.min(depth * perDepth[sample], 1) >= Math.min(length * perLength[sample], 1) ? axis : 1 - axis;
    }

    /** −1 if the life ends there. */
    private int stepBeyond(int axis) {
        return form.beyond(axis).map(crack.forms()::indexOf).orElse(-1);
    }

    @Override
    public boolean hasThinLigament(int sample, double depth, double length) {
        return crack.step() + 1 < crack.forms().size()
                && Math.max(depth * perDepth[sample], length * perLength[sample]) >= THIN
                && stepBeyond(leadingAxis(sample, depth, length)) >= 0;
    }

    @Override
    public int leave(int sample, double[] depth, double[] length) {
        Section section = sections[sample];
        double[] sizes = sizes(sample, depth[sample], length[sample]);
        int axis = leadingAxis(sample, depth[sample], length[sample]);
        CrackForm next = form;
        int passed = crack.forms().size();
        if (neighbours != null && towardsMerging(sample, sizes) >= MergingSequence.MEETS) {
            neighbours[sample].merge(crack.merges(), form, sizes);
        } else if (stepBeyond(axis) < 0) {
            return 0;
        } else {
            next = crack.forms().get(stepBeyond(axis));
            passed = stepBeyond(axis) - crack.step();
            if (form.reach(axis) == CrackForm.Reach.INSIDE) {
                open(axis, section.axis(axis).distance(), sizes);
            }
        }
        depth[sample] = sizes[next.depthAxis(section)];
        length[sample] = next.isElliptical() ? sizes[1 - next.depthAxis(section)] : depth[sample];
        return passed;
    }

    /**
     * A crack that reaches a face becomes an open one, down to its far tip (Beretta et al. 2015). One that keeps its
     * area is deeper the more of it would lie outside, up to √2 times with its centre on the face.
     */
    private void open(int axis, double distance, double[] sizes) {
        double outside =
                crack.indications().keepsArea() && form.isElliptical() ? Math.max(sizes[axis] - distance, 0) : 0;
        double depth = sizes[axis] + distance + (Math.sqrt(2) - 1) * outside;
        if (outside > 0) {
            sizes[1 - axis] *= 2 * sizes[axis] / depth;
        }
        if (form == CrackForm.BURIED) {
            sizes[1 - axis] = Math.max(sizes[1 - axis], depth / NewmanRaju.DEEPEST_RATIO);
        }
        sizes[axis] = depth;
    }

    /** The share of a whole ellipse, or the number of straight fronts. */
    private static double share(CrackForm form) {
        double share = form.isElliptical() ? 1 : 2;
        for (int axis = 0; axis < 2; axis++) {
            share /= form.reach(axis) == CrackForm.Reach.OPEN ? 2 : 1;
        }
        return share;
    }

    /** A straight front in an endless section has its area for a unit of its length. */
    static double area(Section section, CrackForm form, double depth, double length) {
        double span = section.axis(1 - form.depthAxis(section)).span();
        return share(form) * depth * (form.isElliptical() ? Math.PI * length : Double.isFinite(span) ? span : 1);
    }

    @Override
    public double area(int sample, double depth, double length) {
        return area(sections[sample], form, depth, length);
    }

    @Override
    public void frontLength(double[] depth, double[] length, double[] result) {
        if (form.isElliptical()) {
            Ellipse.perimeter(Math.PI * share(form), depth, length, result, size);
        }
        for (int i = 0; !form.isElliptical() && i < size; i++) {
            result[i] = area(i, 1, 1);
        }
    }

    @Override
    public double reach(int sample, double depth) {
        return form.depthAxis(sections[sample]) == 0 || form.reach(0) == CrackForm.Reach.ACROSS
                ? CrackIntensities.reach(sections[sample].axis(0), form, depth)
                : 0;
    }

    @Override
    public void check(int sample, double depth, double length) {
        double[] sizes = sizes(sample, depth, length);
        if (handbook != null) {
            handbook.check(sample, depth, length);
        } else if (Influence.isTooSlender(sections[sample], form, sizes[0], sizes[1])) {
            batch.warn(sample, SLENDER);
        }
        crack.indications().check(batch, sample, neighbours == null ? null : neighbours[sample].after(crack.merges()));
    }

    @Override
    public double[][] curve(double depth, double length) {
        return FrontCurve.of(sections[0], form, sizes(0, depth, length));
    }

    @Override
    public boolean holds(double x, double y) {
        return sections[0].holds(x, y);
    }

    @Override
    public void patterns(StressPatterns patterns, double x, double y, double[] result) {
        patterns.in(sections[0], form).at(x, y, 0, 1, result);
    }
}
