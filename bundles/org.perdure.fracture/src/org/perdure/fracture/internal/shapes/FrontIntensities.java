package org.perdure.fracture.internal.shapes;

import java.util.stream.IntStream;
import org.perdure.api.Batch;
import org.perdure.fracture.Front;
import org.perdure.fracture.Term;
import org.perdure.fracture.internal.section.CrackForm;
import org.perdure.fracture.internal.section.CrackIntensities;
import org.perdure.fracture.internal.section.Section;
import org.perdure.fracture.internal.section.StressPatterns;

/** The stress intensities along the fronts of some cracks in their sections, under each pattern of stress. */
public final class FrontIntensities {
    /** On a surface crack in a plate, the point between the deepest and the surface. */
    private static final int BETWEEN = 3;

    private final int size;
    private final CrackForm form;
    private final Section[] sections;
    private final StressPatterns patterns;
    private final int count;
    private final HandbookSolution handbook;
    /** By point, its place among the form's own. */
    private final int[] points;
    // These are null where the handbook serves alone.
    private final CrackIntensities[] solutions;
    /** By lane, as {@link CrackIntensities#at} gives them. */
    private final float[][] values;

    private final double[] scale;
    private final double[] lengths;

    /** The handbook may be null. A plate is symmetric about its crack, so one side's points are enough. */
    FrontIntensities(
            Batch batch, CrackForm form, Section[] sections, StressPatterns patterns, HandbookSolution handbook) {
        this.form = form;
        this.sections = sections;
        this.patterns = patterns;
        this.handbook = handbook;
        size = batch.size();
        count = patterns.count();
        boolean isTabulated = handbook == null || patterns.powers() > 1;
        points = handbook == null
                ? IntStream.range(0, form.points(count == 1)).toArray()
                : isTabulated && form.isElliptical()
                        ? new int[] {0, 1, BETWEEN}
                        : IntStream.range(0, handbook.points()).toArray();
        solutions = isTabulated ? new CrackIntensities[size] : null;
        values = isTabulated ? new float[size][(form.points(false) + 1) * count] : null;
        scale = isTabulated ? batch.scratch() : null;
        lengths = isTabulated ? batch.scratch() : null;
        for (int i = 0; isTabulated && i < size; i++) {
            solutions[i] = i > 0 && sections[i] == sections[i - 1]
                    ? solutions[i - 1]
                    : sections[i].intensities(form, patterns);
        }
    }

    int points() {
        return points.length;
    }

    Front.Drive drives(int point) {
        return form.drives(points[point]);
    }

    /** How many of the first points drive the growth. */
    public int drivers() {
        return form.isElliptical()
                ? (int) IntStream.range(0, points.length)
                        .filter(point -> drives(point) != Front.Drive.NOTHING)
                        .count()
                : points.length;
    }

    /** Sets the sizes for the first so many points. With all of them, the means are known too. */
    public void moveTo(double[] depth, double[] length, int known) {
        int wanted = count * (known < points.length ? points[known - 1] + 1 : form.points(false) + 1);
        if (handbook != null) {
            handbook.moveTo(depth, length);
        }
        for (int i = 0; solutions != null && i < size; i++) {
            double other = form.isElliptical() ? length[i] : depth[i];
            boolean turned = form.depthAxis(sections[i]) == 1;
            double sizeX = turned ? other : depth[i];
            solutions[i].at(sizeX, turned ? depth[i] : other, wanted, values[i]);
            scale[i] = CrackIntensities.scale(depth[i], other);
            lengths[i] = CrackIntensities.length(sections[i].axis(0), form, sizeX);
        }
    }

    void under(int point, Term term, double[] result) {
        boolean inHandbook = handbook != null && point < handbook.points();
        if (inHandbook && term == Term.TENSION) {
            System.arraycopy(handbook.tension(point), 0, result, 0, size);
        } else if (inHandbook && term == Term.BENDING) {
            handbook.bending(point, result);
        } else {
            under(point, patterns.placeOf(term), result);
        }
    }

    /** K under one of the patterns. */
    public void under(int point, int pattern, double[] result) {
        int uniform = points[point] * count;
        boolean inHandbook = handbook != null && point < handbook.points();
        boolean isPower = pattern > 0 && pattern < patterns.powers();
        if (!isPower && !inHandbook) {
            for (int i = 0; i < size; i++) {
                result[i] = values[i][uniform + pattern] * scale[i];
            }
            return;
        }
        for (int i = 0; i < size; i++) {
            result[i] = (isPower ? ofDepth(i, uniform, pattern) : values[i][uniform + pattern])
                    * (inHandbook ? handbook.tension(point)[i] / values[i][uniform] : scale[i]);
        }
    }

    /** The binomial theorem turns the powers about the crack's origin into one of the depth. */
    private double ofDepth(int lane, int uniform, int power) {
        double origin = CrackIntensities.origin(sections[lane].axis(0), form);
        double sum = 0;
        double factor = 1;
        for (int k = 0; k <= power; k++) {
            sum = sum * origin + factor * values[lane][uniform + k];
            factor *= lengths[lane] * (power - k) / (k + 1);
        }
        return sum;
    }

    /** Multiplies each value by the mean of a field over its crack. */
    public void timesMean(int pattern, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] *= values[i][form.points(false) * count + pattern];
        }
    }
}
